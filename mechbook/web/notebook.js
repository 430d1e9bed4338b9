// A chapter's notebook says where to install mechlib from. Only the browser knows that address.

export function addressNotebook(site) {
  const link = document.querySelector(".mc-notebook");
  link?.addEventListener("click", async (event) => {
    if (link.href.startsWith("blob:") || location.protocol === "file:") return;
    event.preventDefault();
    const response = await fetch(link.href).catch(() => null);
    if (!response?.ok) return location.assign(link.href);
    const notebook = (await response.text()).replaceAll("BOOK_URL", site);
    link.href = URL.createObjectURL(new Blob([notebook], { type: "application/x-ipynb+json" }));
    link.click();
  });
}
