"""The words that an answer may hold, without case or accents.

They are English and Portuguese, with the commonest of Spanish, German and French.
A word that is not listed makes an answer unreadable, because it might change the meaning.
"""

from ._spelling import table


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Units, by pint's names. Plurals in -s are found without being listed.
UNIT_NAMES = table("""
    meter: metro meter metre mt; inch: pol polegada inch inches; foot: pe foot feet
    newton: newton; pascal: pascal pascais pascoal; lbf: libra pound; watt: watt vatio
    joule: joule; gram: grama gram gramme; metric_ton: tonelada tonne; liter: litro litre
    second: segundo seg second; minute: minuto minute; hour: hora hour; day: dia day
    week: semana week; year: ano year; hertz: hertz; kelvin: kelvin; ohm: ohm; volt: volt
    ampere: ampere; degC: celsius centigrado centigrade; degF: fahrenheit
    degree: grau degree deg; radian: radiano radian rad; percent: porcento percent pct
    revolution: volta rotacao rotacoes revolucao revolucoes rotation revolution giro
    count: ciclo cycle cyc; metric_horsepower: cavalo; ppm: microstrain microdeformacao ustrain
    inch: zoll pulgada pulg pouce; foot: fuss pie pied; degree: grad grado degre
    radian: radianes radiant; percent: prozent; second: sekunde sekunden seconde
    minute: minuten; hour: stunde stunden heure; day: tag tage jour; year: jahr jahre
    revolution: vuelta revoluciones tour umdrehung umdrehungen; count: zyklen lastwechsel
""")
ORDINARY_UNITS = _words("""
    meter inch foot yard mile thou micron angstrom hectare acre liter gallon cubic_centimeter
    gram pound ounce slug metric_ton second minute hour day week month year
    radian degree arcminute arcsecond turn count percent permille ppm pi
    hertz revolutions_per_minute revolutions_per_second mile_per_hour kilometer_per_hour knot
    newton dyne force_pound force_ounce force_gram force_kilogram force_metric_ton kip
    pascal bar standard_atmosphere torr millimeter_Hg inch_Hg meter_H2O inch_H2O_4C
    pound_force_per_square_inch kip_per_square_inch megapound_force_per_square_inch
    kilopound_force_per_square_inch kiloforce_pound foot_pound
    joule erg calorie british_thermal_unit watt_hour electron_volt watt horsepower
    kelvin degree_Celsius degree_Fahrenheit degree_Rankine mole poise stokes
    ampere ampere_hour volt volt_ampere ohm siemens coulomb farad henry tesla weber lumen lux
""") | {
    prefix + name
    for prefix, names in {
        "tera": "pascal watt watt_hour hertz",
        "giga": "pascal newton joule watt watt_hour hertz ohm electron_volt",
        "mega": "meter gram pascal newton joule watt watt_hour hertz volt ohm electron_volt",
        "kilo": "meter gram pascal newton joule watt watt_hour hertz volt ohm electron_volt "
        "ampere volt_ampere calorie mole bar count",
        "hecto": "pascal",
        "deca": "newton",
        "deci": "meter liter",
        "centi": "meter liter poise stokes",
        "milli": "meter gram second radian pascal newton joule watt liter bar mole "
        "ampere ampere_hour volt ohm siemens coulomb farad henry tesla weber",
        "micro": "meter inch gram second radian pascal newton joule watt liter mole "
        "ampere volt ohm siemens coulomb farad henry tesla",
        "nano": "meter second ampere coulomb farad henry",
        "pico": "farad",
    }.items()
    for name in names.split()
}
"""What a typed word may be by pint's reading, which has a gigaradian for the German "Grad"."""
PREFIXES = table("""
    kilo: kilo quilo; mega: mega; giga: giga; milli: milli mili; centi: centi; deci: deci
    micro: micro; nano: nano
""")
UNIT_PHRASES = (
    (r"\bp(?:er|or) cento?\b", "%"),
    (r"\b(?:per|por)\b", "/"),
    (r"\b(?:square|sq\.?) ([^\W\d]+)", r"\1^2"),
    (r"\b(?:cubic|cu\.?) ([^\W\d]+)", r"\1^3"),
    (r" (?:squared|(?:ao )?quadrad[oa]s?)\b", "^2"),
    (r" (?:cubed|c[uú]bic[oa]s?|ao cubo)\b", "^3"),
    (r" (?:to the fourth(?: power)?|(?:elevad[oa]s? )?(?:[aà]|na) quarta)\b", "^4"),
    (r"\b(?:libras?|pounds?|lbs?)[ -]for(?:[cç]a|ce)\b", "lbf"),
    (r"\b(?:(?:qu|k)ilo(?:grama?)?s?|kg)[ -]for(?:[cç]a|ce)\b", "kgf"),
    (r"\b(?:toneladas?|tonnes?)[ -]for(?:[cç]a|ce)\b", "tf"),
    (r"\bcavalos?[ -]vapor\b", "cv"),
    (r"\bhorse[ -]power\b", "hp"),
    (r"(?:°|\b(?:graus?|degrees?|deg) ) *(?:c|celsius|cent[ií]grad[oe]s?)\b", " degC"),
    (r"(?:°|\b(?:graus?|degrees?|deg) ) *(?:f|fahrenheit)\b", " degF"),
    (r"° *k\b", " K"),
    (r"\b(kilo|quilo|mega|giga|mill?i|micro)[ -](?=[^\W\d]{3})", r"\1"),
    (r"(?-i:\b([kMG]) (?=(?:Pa|N|W)\b))", r"\1"),
    (r"\br\.p\.m\b|\bu ?/ ?min\b", "rpm"),
    (r"\br(?= ?/)", "rev"),
    (r"\b(mm|cm|km|kg)s\b(?!\^)", r"\1"),
    (r"[μu]ε|μe\b|μstrain", "ppm"),
    (r"(?<=[^\W\d]) [x×] (?=[^\W\d])", "*"),
)

# Words round a number.
MULTIPLIERS = table(
    "1e3: mil thousand; 1e6: million millions milhao milhoes mio millionen millones"
)
SENSES = table("""
    tension: tension tensile traction tracao traccao trativa trativo tracionado tracionada
    compression: compression compressive compressed compressao compressiva compressivo
    compression: comprimido comprimida comp compr compresion druck; tension: traccion zug
    either: ±
    positive: positive positivo positiva plus; negative: negative negativo negativa minus menos
    anticlockwise: anticlockwise counterclockwise ccw antihorario
    clockwise: clockwise cw horario
    direction: up upward upwards down downward downwards left right cima baixo esquerda direita
""")
LINKS = _words("""
    the a an of in at on to for by from with is it its are be so and i my we get got
    o os as um uma de do da dos das em no na nos nas ao para pelo pela com e eh que se
""")
"""They join other words, and mean nothing alone."""
PLACES = _words("""
    point section corner gear wall support bearing end axis plane fibre fiber surface
    ponto secao seccao canto vertice engrenagem parede apoio mancal eixo plano fibra superficie
""")
REMARKS = PLACES | _words("""
    about approx approximately approximate around roughly nearly circa ca rounded exactly
    aprox aproximadamente aproximado aproximada cerca torno arredondado arredondada exatamente
    etwa ungefahr zirka environ unos alrededor antwort ergebnis respuesta reponse
    remaining remain remains restam resta restante restantes faltam sobram quedan
    passes fails falha atende verifica satisfied durchmesser diametre radius raio radio rayon
    answer ans result final value equals equal therefore thus hence total ok
    resposta resp resultado valor vale igual portanto logo entao
    max maximum maximo maxima min minimum minimo minima minimal required necessario necessaria
    magnitude absolute abs modulo absoluto sentido
    dimensionless unitless nondimensional adimensional
    diameter diam dia diametro length long comprimento thick thickness espessura wide largura
    stress tensao shear cisalhamento cisalhante corte normal bending flexao fletor axial hoop
    torsion torsional torcao torsor twist angle angulo principal equivalent equivalente
    torque binario moment momento force forca load carga reaction reacao power potencia
    speed velocidade strain deformacao deflection deflexao flecha area slenderness esbeltez
    life vida fatigue fadiga yield escoamento cedencia buckling flambagem encurvadura
    critical critica critico allowable admissivel limit limite strength resistencia
    factor fator coefficient coeficiente safety seguranca fs fos cs sf safe seguro unsafe inseguro
    stock standard commercial comercial padrao padronizado normalizado size nominal
    outer inner outside inside externo externa interno interna top bottom superior inferior
    solid hollow macico vazado shaft veio tube tubo bar barra steel aco bronze aluminium aluminio
    von mises tresca rankine coulomb mohr euler johnson goodman gerber soderberg
    criterion criterio formula mean media medio alternating alternada alternado amplitude
""")

# Words in a choice.
TRANSLATIONS = table("""
    yes: sim yeah yep true verdadeiro verdade; no: nao nope false falso; none: nenhum nenhuma
    never: nunca jamais; always: sempre; one: um uma 1st; time: vez vezes times
    every: each all cada todo todos toda todas; cycle: cycles ciclo ciclos
    first: primeiro primeira; peak: pico; both: ambos ambas; way: ways sentido sentidos
    only: just so somente apenas unica single; or: ou; and: e; without: sem
    yield: yields yielding yielded escoa escoar escoamento cede cedencia plastifica plastificacao
    fatigue: fadiga; buckling: buckles buckle flambagem flamba encurvadura
    stress: stresses tensao tensoes; strength: resistencia; stiffness: rigidez rigidity
    shear: shearing cisalhamento cisalhante corte cortante tangencial; bending: flexao
    torsion: torcao torsional torcional; twist: twisting giro rotation rotacao; angle: angulo
    tension: tensile tracao traccao; compression: compressive compressao
    maximum: max maximo maxima greatest maior; minimum: min minimo minima
    modified: mod modificado modificada; distortion: distorcao distortional; energy: energia
    coulomb: columb colomb colombo culomb
    octahedral: octaedrica; mohr: moor mohrs; euler: oiler eulers; johnson: johnsons
    long: longa longo comprida; slender: esbelta esbelto; short: curta curto
    intermediate: intermediaria intermediario intermedia; elastic: elastica elastico
    inelastic: inelastica inelastico; plastic: plastica plastico
    parabola: parabolic parabolica parabolico; linear: lineares
    inside: within dentro interior; outside: fora exterior; kern: core kernel nucleo
    outer: externa externo extreme extrema outermost; inner: interna interno
    fibre: fiber fibra; junction: juncao ligacao uniao; bottom: inferior lower fundo
    top: superior upper topo; left: esquerda esquerdo; right: direita direito
    web: alma; flange: mesa aba banzo; steel: aco; aluminium: aluminum aluminio
    brass: latao; copper: cobre; iron: ferro; wood: madeira timber; concrete: concreto betao
    safe: seguro segura; unsafe: inseguro insegura; stable: estavel; unstable: instavel
    fails: fail failure falha; ductile: ductil; brittle: fragil
    finite: finita finito; infinite: infinita infinito; life: vida; static: estatica estatico
    solid: macico macica solido; hollow: vazado vazada oco oca; fixed: engastado encastrado
    pinned: articulado rotulado; free: livre; increases: increase aumenta
    decreases: decrease diminui; clockwise: horario cw
    anticlockwise: counterclockwise antihorario ccw; positive: positivo; negative: negativo
    point: ponto; corner: canto vertice quina vertex; section: secao seccao; gear: engrenagem
    side: lado; axis: eixo; direction: direcao direccao; column: coluna pilar
    formula: equation equacao; criterion: criteria criterio; theory: teoria; method: metodo
    curve: curva; limit: limite; load: carga; governs: governa controls controla dominates
    enough: suficiente sufficient; allowable: admissivel; case: caso; option: opcao alternativa
    twist: verdrehung; stress: spannung esfuerzo contrainte; yes: ja oui; no: nein
    answer: resposta resp; applies: aplica; use: usar uses using usando; critical: critica critico
""")
_COULOMB_MOHR = "(?:coulomb[-– ]mohr|mohr[-– ]coulomb)"
CHOICE_PHRASES = (
    (r"\bao longo d[eoa]\b", "along"),
    (r"\bno (?=ponto|canto|vertice|eixo|primeiro|aco\b|aluminio|lado|sentido|interior|regime)", ""),
    (r"\b(?:does ?n[o']?t|will not|won'?t|not|without|sem|nao ha) (?=yield|escoa|ceden)", "no "),
    (r"\b(?:not|nao(?: e)?) (?:safe|segur[oa])\b", "unsafe"),
    (r"\b(?:not|nao(?: e)?) (?:stable|estavel)\b", "unstable"),
    # One name, which must not be put together from "Coulomb-Mohr, modified Mohr".
    (
        rf"\b(?:modified {_COULOMB_MOHR}|{_COULOMB_MOHR} \(?modifi(?:ed|cad[oa]))\b",
        "modcoulombmohr",
    ),
    (r"\bj\.? ?b\.? ?(?=jo)", ""),
    (r"\b(?:von|van|vom) ?(?=mi)", ""),
    (r"(?<=\w)['’´`]s\b", ""),
)
ARTICLES = _words("the an of at on in is it by for o os as de do da dos das em na nos pelo pela")
SETTING = _words("""
    formula criterion theory method curve regime range rule case option answer applies use
    point corner section gear side axis direction column limit load governs critical allowable
    first reaches kern central yield buckling enough only web flange ductile brittle
""")
"""They may stand beside an option, unless they name another."""
ESSENTIAL = _words("""
    no not non none never without every less more half twice double almost
    than before after to then over under above below from into and or
""")
"""An option that has one of these must be given whole, and in its order."""
SYNONYMS = (
    "tresca, maximum shear, maximum shear stress: mss, msst, guest",
    "mises, distortion energy: maximum distortion energy, hencky, huber, octahedral shear stress",
    "rankine, maximum normal stress, maximum normal: maximum principal stress, mns, mnst",
    "coulomb mohr: internal friction, bcm",
    "modified mohr: modcoulombmohr",
    "euler: long, slender, elastic",
    "johnson: intermediate, parabola, inelastic",
    "once, one time: first cycle, first peak, first load, first time",
    "every cycle: always, every time",
    "never: none, no time",
    "twist, angle twist: torsion, angle torsion, angle, stiffness, torsion stiffness",
    "stress, shear stress: maximum stress, maximum shear stress, torsion stress",
    "x: along x",
    "y: along y",
    "z: along z",
)
"""An option with a name from before the colon may be called by any name in the line."""
