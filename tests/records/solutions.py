"""Model-written solutions to four torsion cells and the explanation, one for each of 14 styles.

Each was written from the statement as a student working alone might. Several follow the textbook's
formulas in the obvious order on purpose, since honest work is alike where there is one good way.
"""

HOLLOW = """
T = (hollow.T_A + hollow.T_B) * 1e6
J = pi * (hollow.d_o**4 - hollow.d_i**4) / 32
tau_max = T * hollow.d_o / 2 / J
tau_min = T * hollow.d_i / 2 / J
d_solid = (16 * max(hollow.T_A, hollow.T_D) * 1e6 / (pi * hollow.tau_allow)) ** (1 / 3)
---
# tudo em SI
c2 = hollow.d_o / 2000
c1 = hollow.d_i / 2000
Tbc = (hollow.T_A + hollow.T_B) * 1000
Jp = (pi / 2) * (c2**4 - c1**4)
tau_max = Tbc * c2 / Jp / 1e6
tau_min = tau_max * c1 / c2  # varia linearmente com o raio
Tm = max(hollow.T_A, hollow.T_D) * 1000
c = (2 * Tm / (pi * hollow.tau_allow * 1e6)) ** (1 / 3)
d_solid = 2 * c * 1000
---
def polar(outer, inner=0):
    return pi / 32 * (outer**4 - inner**4)

def shear(torque, diameter, j):
    return torque * diameter / (2 * j)

span_torque = 1e6 * (hollow.T_A + hollow.T_B)
tau_max = shear(span_torque, hollow.d_o, polar(hollow.d_o, hollow.d_i))
tau_min = shear(span_torque, hollow.d_i, polar(hollow.d_o, hollow.d_i))
d_solid = max((16e6 * t / pi / hollow.tau_allow) ** (1 / 3) for t in (hollow.T_A, hollow.T_D))
---
tau_max = "86.2 MPa"
tau_min = "64.7 MPa"
d_solid = "77.8 mm"
---
TA, TB, TD = hollow.T_A, hollow.T_B, hollow.T_D
do, di = hollow.d_o, hollow.d_i
T = (TA + TB) * 10**6
J = pi * (do**4 - di**4) / 32
tau_max = T * (do / 2) / J
tau_min = T * (di / 2) / J
d_AB = (16 * TA * 10**6 / (pi * hollow.tau_allow)) ** (1 / 3)
d_CD = (16 * TD * 10**6 / (pi * hollow.tau_allow)) ** (1 / 3)
d_solid = max(d_AB, d_CD)
---
h = homework.givens("hollow", units=True)
J = pi * (h.d_o**4 - h.d_i**4) / 32
tau_max = ((h.T_A + h.T_B) * h.d_o / 2 / J).to("MPa")
tau_min = ((h.T_A + h.T_B) * h.d_i / 2 / J).to("MPa")
d_solid = ((16 * max(h.T_A, h.T_D) / (pi * h.tau_allow)) ** (1 / 3)).to("mm")
---
T = 6e3 + 14e3
J = 3.1416 / 32 * (0.120**4 - 0.090**4)
tau_max = T * 0.060 / J / 1e6
tau_min = T * 0.045 / J / 1e6
d_solid = 1000 * (16 * 6e3 / (3.1416 * 65e6)) ** (1 / 3)
---
import numpy as np
radii = np.array([hollow.d_o, hollow.d_i]) / 2
J = np.pi / 2 * (radii[0] ** 4 - radii[1] ** 4)
tau_max, tau_min = (hollow.T_A + hollow.T_B) * 1e6 * radii / J
d_solid = np.cbrt(16e6 * np.array([hollow.T_A, hollow.T_D]) / np.pi / hollow.tau_allow).max()
---
ratio = hollow.d_i / hollow.d_o
Zp = pi * hollow.d_o**3 * (1 - ratio**4) / 16  # section modulus in torsion
tau_max = (hollow.T_A + hollow.T_B) * 1e6 / Zp
tau_min = ratio * tau_max
if hollow.T_A > hollow.T_D:
    worst = hollow.T_A
else:
    worst = hollow.T_D
d_solid = (worst * 1e6 / hollow.tau_allow * 16 / pi) ** (1 / 3)
---
T_BC = (hollow.T_A + hollow.T_B) * 1e3
d_o = hollow.d_o * 1e-3
d_i = hollow.d_i * 1e-3
J = pi * (d_o**4 - d_i**4) / 32
tau_max = T_BC * (d_o / 2) / J / 1e6
tau_min = T_BC * (d_i / 2) / J / 1e6
T_max = max(hollow.T_A, hollow.T_D) * 1e3
d_solid = (16 * T_max / (pi * hollow.tau_allow * 1e6)) ** (1 / 3) * 1e3
---
T_BC = (hollow.T_A + hollow.T_B) * 1e6  # N mm
J = pi / 32 * (hollow.d_o**4 - hollow.d_i**4)
tau_max = T_BC * (hollow.d_o / 2) / J
tau_min = tau_max * hollow.d_i / hollow.d_o
T = max(hollow.T_A, hollow.T_D) * 1e6
d_solid = (16 * T / (pi * hollow.tau_allow)) ** (1 / 3)
---
torque = hollow.T_A + hollow.T_B
tau_max = 16 * torque * 1e6 * hollow.d_o / (pi * (hollow.d_o**4 - hollow.d_i**4))
tau_min = 16 * torque * 1e6 * hollow.d_i / (pi * (hollow.d_o**4 - hollow.d_i**4))
d_solid = 1.0
while 16 * max(hollow.T_A, hollow.T_D) * 1e6 / (pi * d_solid**3) > hollow.tau_allow:
    d_solid += 0.01
---
ro = hollow.d_o / 2
ri = hollow.d_i / 2
T = (hollow.T_A + hollow.T_B) * 1000000
J = pi * (ro**4 - ri**4) / 2
tau_max = T * ro / J
tau_min = T * ri / J
r = (2 * max(hollow.T_A, hollow.T_D) * 1000000 / (pi * hollow.tau_allow)) ** (1 / 3)
d_solid = 2 * r
print(tau_max, tau_min, d_solid)
---
T1 = hollow.T_A * 1e6
T2 = T1 + hollow.T_B * 1e6
T3 = hollow.T_D * 1e6
J = (pi / 32) * (hollow.d_o**4 - hollow.d_i**4)
tau_max = (T2 * hollow.d_o / 2) / J
tau_min = (T2 * hollow.d_i / 2) / J
d_solid = ((16 * max(T1, T3)) / (pi * hollow.tau_allow)) ** (1 / 3)
"""

WALLS = """
J1 = pi * walls.d_AC**4 / 32
J2 = pi * walls.d_CB**4 / 32
k1 = walls.G_AC * J1 / walls.L_AC
k2 = walls.G_CB * J2 / walls.L_CB
T_wall_A = walls.T * k1 / (k1 + k2)
T_wall_B = walls.T - T_wall_A
tau_bronze = 16 * T_wall_B * 1e3 / (pi * walls.d_CB**3)
phi_C = degrees(walls.T / (k1 + k2))
---
Jaco = (pi / 2) * (walls.d_AC / 2000) ** 4
Jbr = (pi / 2) * (walls.d_CB / 2000) ** 4
# compatibilidade: os dois trechos giram igual
razao = (walls.L_CB * Jaco * walls.G_AC) / (walls.L_AC * Jbr * walls.G_CB)
T_wall_B = walls.T / (1 + razao)
T_wall_A = razao * T_wall_B
tau_bronze = T_wall_B * (walls.d_CB / 2000) / Jbr / 1e6
phi_C = T_wall_B * (walls.L_CB / 1000) / (Jbr * walls.G_CB * 1e9) * 180 / pi
---
def stiffness(g, d, length):
    return g * polar(d) / length

steel = stiffness(walls.G_AC, walls.d_AC, walls.L_AC)
bronze = stiffness(walls.G_CB, walls.d_CB, walls.L_CB)
turn = walls.T / (steel + bronze)
T_wall_A, T_wall_B = steel * turn, bronze * turn
tau_bronze = shear(1e3 * T_wall_B, walls.d_CB, polar(walls.d_CB))
phi_C = degrees(turn)
---
T_wall_A = 912.4
T_wall_B = 287.6
tau_bronze = 22.9
phi_C = 0.84
---
G1, G2 = walls.G_AC * 10**3, walls.G_CB * 10**3
L1, L2 = walls.L_AC, walls.L_CB
J1 = pi * walls.d_AC**4 / 32
J2 = pi * walls.d_CB**4 / 32
T_wall_A = walls.T / (1 + (G2 * J2 * L1) / (G1 * J1 * L2))
T_wall_B = walls.T - T_wall_A
tau_bronze = T_wall_B * 10**3 * (walls.d_CB / 2) / J2
phi_C = degrees(T_wall_A * 10**3 * L1 / (G1 * J1))
---
w = homework.givens("walls", units=True)
kA = w.G_AC * pi * w.d_AC**4 / 32 / w.L_AC
kB = w.G_CB * pi * w.d_CB**4 / 32 / w.L_CB
T_wall_A = (w.T * kA / (kA + kB)).to("N*m")
T_wall_B = (w.T * kB / (kA + kB)).to("N*m")
tau_bronze = (16 * T_wall_B / (pi * w.d_CB**3)).to("MPa")
phi_C = (w.T / (kA + kB)).to("deg")
---
ka = 77e9 * 3.1416 / 32 * 0.05**4 / 0.6
kb = 39e9 * 3.1416 / 32 * 0.04**4 / 0.4
T_wall_A = 1200 * ka / (ka + kb)
T_wall_B = 1200 - T_wall_A
tau_bronze = 16 * T_wall_B / (3.1416 * 0.04**3) / 1e6
phi_C = 1200 / (ka + kb) * 57.296
---
J = np.pi * np.array([walls.d_AC, walls.d_CB]) ** 4 / 32
flex = np.array([walls.L_AC, walls.L_CB]) / J / np.array([walls.G_AC, walls.G_CB])
T_wall_A, T_wall_B = np.linalg.solve([[1, 1], [flex[0], -flex[1]]], [walls.T, 0])
tau_bronze = 1e3 * T_wall_B * walls.d_CB / 2 / J[1]
phi_C = np.degrees(flex[0] * T_wall_A)
---
a = walls.G_AC * walls.d_AC**4 / walls.L_AC  # pi/32 cancels
b = walls.G_CB * walls.d_CB**4 / walls.L_CB
share = a / (a + b)
T_wall_A = share * walls.T
T_wall_B = (1 - share) * walls.T
tau_bronze = T_wall_B * 1e3 / (pi * walls.d_CB**3 / 16)
phi_C = degrees(32 * T_wall_A / (pi * a))
---
J_AC = pi * (walls.d_AC * 1e-3) ** 4 / 32
J_CB = pi * (walls.d_CB * 1e-3) ** 4 / 32
k_AC = walls.G_AC * 1e9 * J_AC / (walls.L_AC * 1e-3)
k_CB = walls.G_CB * 1e9 * J_CB / (walls.L_CB * 1e-3)
phi = walls.T / (k_AC + k_CB)
T_wall_A = k_AC * phi
T_wall_B = k_CB * phi
tau_bronze = T_wall_B * (walls.d_CB * 1e-3 / 2) / J_CB / 1e6
phi_C = degrees(phi)
---
J_AC = pi / 32 * walls.d_AC**4
J_CB = pi / 32 * walls.d_CB**4
k_AC = walls.G_AC * J_AC / walls.L_AC
k_CB = walls.G_CB * J_CB / walls.L_CB
T_wall_A = walls.T * k_AC / (k_AC + k_CB)
T_wall_B = walls.T * k_CB / (k_AC + k_CB)
tau_bronze = 16 * T_wall_B * 1e3 / (pi * walls.d_CB**3)
phi_C = degrees(T_wall_A / k_AC)
---
# release B, then turn it back with the reaction
free = walls.T * walls.L_AC * 32 / (walls.G_AC * pi * walls.d_AC**4)
unit = free / walls.T + walls.L_CB * 32 / (walls.G_CB * pi * walls.d_CB**4)
T_wall_B = free / unit
T_wall_A = walls.T - T_wall_B
tau_bronze = 16000 * T_wall_B / (pi * walls.d_CB**3)
phi_C = degrees(free * T_wall_A / walls.T)
---
rs = walls.d_AC / 2
rb = walls.d_CB / 2
Js = pi * rs**4 / 2
Jb = pi * rb**4 / 2
fs = walls.L_AC / (Js * walls.G_AC)
fb = walls.L_CB / (Jb * walls.G_CB)
T_wall_A = walls.T * fb / (fs + fb)
T_wall_B = walls.T - T_wall_A
tau_bronze = T_wall_B * 1000 * rb / Jb
phi_C = T_wall_A * fs * 180 / pi
---
J1 = (pi / 32) * walls.d_AC**4
J2 = (pi / 32) * walls.d_CB**4
x = (walls.L_AC / (J1 * walls.G_AC)) / (walls.L_CB / (J2 * walls.G_CB))
T_wall_A = walls.T / (1 + x)
T_wall_B = x * T_wall_A
tau_bronze = (T_wall_B * 1e3 * walls.d_CB / 2) / J2
phi_C = degrees((T_wall_B * walls.L_CB) / (J2 * walls.G_CB))
"""

# A formula that can hardly be written in another way.
TWIST = """
J = pi * (d_o**4 - d_i**4) / 32
return degrees(T * 1e3 * L / (J * G * 1e3))
---
Jp = (pi / 2) * ((d_o / 2000) ** 4 - (d_i / 2000) ** 4)
return T * (L / 1000) / (Jp * G * 1e9) * 180 / pi
---
return degrees(T * L / (G * polar(d_o, d_i)))
---
J = pi * (d_o**4 - d_i**4) / 32
return degrees(T * L / (G * J))
---
J = pi * (d_o**4 - d_i**4) / 32
phi = T * 10**3 * L / (G * 10**3 * J)
return degrees(phi)
---
J = pi * (d_o**4 - d_i**4) / 32
return degrees(T * L / (J * G))
---
J = 3.1416 / 32 * (d_o**4 - d_i**4)
return T * L / (G * J) * 57.296
---
return np.degrees(32 * T * L / (np.pi * G * (d_o**4 - d_i**4)))
---
J = pi * (d_o**4 - d_i**4) / 32
return degrees(T * 1000 * L / (G * 1000 * J))
---
J = pi * ((d_o * 1e-3) ** 4 - (d_i * 1e-3) ** 4) / 32
return degrees(T * L * 1e-3 / (G * 1e9 * J))
---
J = pi / 32 * (d_o**4 - d_i**4)
return degrees(T * 1e3 * L / (G * 1e3 * J))
---
return degrees(32 * T * L / (pi * G * (d_o**4 - d_i**4)))
---
J = pi * ((d_o / 2) ** 4 - (d_i / 2) ** 4) / 2
return T * L / (J * G) * 180 / pi
---
J = (pi / 32) * (d_o**4 - d_i**4)
return degrees((T * L) / (J * G))
"""

WHY = """
The tube is lighter than the bar although it is as strong because the shear stress is zero at the
centre and largest at the surface. The material near the centre carries very little torque, so it
can be removed. If the wall is too thin it can buckle.
---
A tensão de cisalhamento cresce linearmente com o raio, então o miolo da barra quase não trabalha.
No tubo o material fica longe do eixo, onde a tensão e o braço são maiores. Uma parede muito fina
pode flambar localmente antes de escoar.
---
Each ring of material contributes its stress times its area times its radius. Both the stress and
the arm vanish towards the axis, while the mass of a ring does not care where it is. Thin walls
wrinkle under the diagonal compression that goes with shear.
---
Because the middle of the bar does almost nothing. Taking it out and adding a little on the outside
gives the same strength with less steel. Too thin and it would dent or buckle.
---
The shear stress is zero at the centre and increases linearly with the radius, so the material near
the centre carries very little of the torque. A tube puts the material where the stress is high.
However, if the wall is too thin the tube may buckle locally.
---
The tube is lighter than the bar although it is as strong since J depends on the fourth power of the
diameter and the area only on the square. A slightly larger diameter makes up for the hole. One
reason not to make its wall ever thinner is that it would take up too much space.
---
In torsion the outer fibres take most of the load and the inner ones are underused. Hollowing the
shaft saves the weight of those. You cannot go on for ever because a keyway needs some thickness.
---
From tau = T r / J the stress is proportional to r. In a tube all of the material is close to the
allowable stress, so less of it is needed for the same torque. A very thin wall fails by local
buckling instead of yielding.
---
What matters is the polar section modulus per unit of area, and that rises with the bore ratio. The
solid core adds area and next to no modulus. In the limit the tube becomes a can, which crumples.
---
The shear stress varies linearly from zero at the centre to a maximum at the outer surface. The
material near the centre is lightly stressed and adds weight without adding much strength. The wall
should not be too thin because it could buckle.
---
Shear stress increases linearly with the radius, so the core of a solid bar carries little torque.
Moving this material outwards increases the polar moment of inertia for the same mass. But a very
thin wall can buckle before it yields.
---
I checked with my numbers: the inner half of the diameter is a quarter of the mass and carries one
sixteenth of the torque. So drilling it out is nearly free. Corrosion would soon eat through a wall
that was very thin.
---
O tubo é mais leve porque a tensão de cisalhamento é nula no centro e máxima na superfície, e o
material do centro contribui pouco para o torque. Não se deve afinar demais a parede porque ela pode
flambar.
---
Most of the torque is carried by the material far from the axis, where the shear stress is largest.
The tube keeps only that material, so it weighs less. If the wall is too thin it will buckle, and it
is also hard to weld.
"""


def _split(text):
    return [each.strip() for each in text.split("\n---\n")]


_HEAD = "def tube_twist(T, L, d_o, d_i, G):\n    "
SOLUTIONS = {
    "hollow-answer": _split(HOLLOW),
    "walls-answer": _split(WALLS),
    "tube-function": [_HEAD + body.replace("\n", "\n    ") for body in _split(TWIST)],
    "tube-explanation": [" ".join(each.split()) for each in _split(WHY)],
}
