"""Names of handbook figures, what is said of their basis, and the headings of their tables."""

from lessons.text import Text

ULTIMATE = Text("ultimate strength σ_B", "предел прочности σ_B")
YIELD = Text("yield stress σ_T", "предел текучести σ_T")
ENDURANCE = Text("endurance limit in bending σ₋₁", "предел выносливости при изгибе σ₋₁")
SHEAR_ENDURANCE = Text("endurance limit in torsion τ₋₁", "предел выносливости при кручении τ₋₁")
MEAN_FACTOR = Text("mean stress factor ψ_σ", "коэффициент чувствительности к асимметрии ψ_σ")
SHEAR_MEAN_FACTOR = Text("mean stress factor ψ_τ", "коэффициент чувствительности к асимметрии ψ_τ")
SURFACE = Text("factor k_F of a ground surface", "коэффициент k_F шлифованной поверхности")
HARDENING = Text("surface hardening factor k_v", "коэффициент упрочнения k_v")
SIZE = Text("size factor k_d", "масштабный коэффициент k_d")
KEYWAY = Text("concentration factor k_σ of a keyway", "коэффициент концентрации k_σ шпоночного паза")
KEYWAY_SHEAR = Text("concentration factor k_τ of a keyway", "коэффициент концентрации k_τ шпоночного паза")
KEYED_MODULUS = Text("net modulus W at a keyway", "момент сопротивления W сечения с пазом")
KEYED_POLAR_MODULUS = Text("net modulus W_k at a keyway", "момент сопротивления W_к сечения с пазом")
FIT = Text("ratio (k_σ/k_d)₀ of a press fit", "коэффициент (k_σ/k_d)₀ для напрессовки")
FIT_STRENGTH = Text("press fit's strength correction ξ′", "поправочный коэффициент ξ′ напрессовки")
FIT_PRESSURE = Text("press fit's correction ξ″ for 20 MPa", "поправочный коэффициент ξ″ (давление 20 МПа)")
SENSITIVITY = Text("notch sensitivity q", "коэффициент чувствительности к концентрации q")
CLAMP = Text("theoretical factor α_σ at the clamp", "теоретический коэффициент α_σ в заделке")
HOLE = Text("theoretical factor α_σ at the hole", "теоретический коэффициент α_σ у отверстия")
FILLET = Text("factor (k_σ)₀ of the fillet", "коэффициент (k_σ)₀ галтели")
FILLET_STEP = Text("fillet's correction ξ", "поправочный коэффициент ξ галтели")
CLAMP_EFFECTIVE = Text("effective factor k_σ at the clamp", "эффективный коэффициент k_σ в заделке")
FILLET_EFFECTIVE = Text("effective factor k_σ at the fillet", "эффективный коэффициент k_σ у галтели")
HOLE_EFFECTIVE = Text("effective factor k_σ at the hole", "эффективный коэффициент k_σ у отверстия")

LOOK_UP = Text("Look up the {figure}.", "Найдите по справочнику {figure}.")
LOOK_UP_FOR = Text("Look up the {figure} for {conditions}.", "Найдите {figure} ({conditions}).")
INTERPOLATE = Text(
    "Find the {figure} for {conditions} and your steel.", "Найдите {figure} ({conditions}) для своей стали."
)
OF_STEEL = Text("steel {grade}", "сталь {grade}")
ULTIMATE_IDEA = Text(
    "Where the handbook gives a range, the course takes its top: most factors then err on the safe side.",
    "Если дан интервал, в курсе берут его верхнюю границу: большинство коэффициентов тогда идёт в запас.",
)
ENDURANCE_IDEA = Text(
    "Where the handbook gives a range, take its low end.", "Если дан интервал, возьмите его нижнюю границу."
)
STEEL_IDEA = Text(
    "It is in the table of steels, by grade.", "Он есть в таблице сталей, в строке нужной марки."
)
BY_STRENGTH_IDEA = Text(
    "It depends on the steel's ultimate strength σ_B. Use your own handbook or the table here.",
    "Он зависит от предела прочности σ_B. Возьмите его из своего справочника или из таблицы программы.",
)
BY_SHAPE_IDEA = Text(
    "It depends on the part's shape and size. Use your own handbook or the table here.",
    "Он зависит от формы и размеров детали. Возьмите его из своего справочника или из таблицы программы.",
)
BY_PRESSURE_IDEA = Text(
    "It depends on the pressure of the fit and nears one for a tight fit.",
    "Он зависит от давления посадки и для тугой посадки близок к единице.",
)
INTERPOLATE_IDEA = Text(
    "Interpolate linearly in σ_B between the two rows: k = k′ + (k″ − k′)·(σ_B − σ′)/(σ″ − σ′).",
    "Интерполируйте по σ_B между двумя строками: k = k′ + (k″ − k′)·(σ_B − σ′)/(σ″ − σ′).",
)
KEYED_IDEA = Text(
    "A keyway b wide and t deep takes b·t·(d − t)²/(2d) from the modulus of the full circle.",
    "Паз шириной b и глубиной t уменьшает момент сопротивления круга на b·t·(d − t)²/(2d).",
)

BASES = {
    "manual": Text("from the course manual", "по методичке"),
    "published": Text("from a published data page", "по опубликованным данным"),
    "secondary": Text("second-hand, unverified", "из вторичного источника, не проверено"),
    "derived": Text("our estimate from the manual's points", "наша оценка по точкам методички"),
    "recalled": Text("an unverified estimate", "непроверенная оценка"),
    "proxy": Text("an estimate from a similar grade", "оценка по близкой марке"),
    "estimated": Text("our estimate", "наша оценка"),
}
BASIS = Text("Our table: {value} ({basis}).", "В нашей таблице: {value} ({basis}).")
BETWEEN_ROWS = Text("Between the rows: {working} = {value}.", "Между строками: {working} = {value}.")
BETWEEN_OUR_ROWS = Text(
    "Between the rows ({basis}): {working} = {value}.", "Между строками ({basis}): {working} = {value}."
)
OWN_ACCEPTED = Text("Your handbook's figure is accepted too.", "Можно взять значение из своего справочника.")
PINNED = Text("The problem takes {value}.", "В задаче принято {value}.")
RESTS_ON_ESTIMATES = Text(
    "Some handbook figures here are estimates, not a standard's values; with your handbook n may differ.",
    "Часть справочных величин здесь — оценки, а не данные стандарта; с вашим справочником n может отличаться.",
)
OWN_FIGURE = Text("Your own figure is carried from here on.", "Дальше считаем с вашим значением.")
ABOVE_ULTIMATE = Text(
    "Your figure is carried, but it cannot exceed σ_B = {ultimate}: check both.",
    "Дальше считаем с вашим значением, но оно не может быть больше σ_B = {ultimate}: проверьте оба.",
)
NOT_BETWEEN = Text(
    "Your own figure is carried; interpolating between {first} and {second} would give {value}.",
    "Дальше считаем с вашим значением; интерполяция между {first} и {second} дала бы {value}.",
)
IMPLAUSIBLE = Text(
    "This is far from any handbook's figure: expect {low} to {high}. Check the row and the unit.",
    "Это далеко от справочных значений: ожидается от {low} до {high}. Проверьте строку и единицы.",
)
NOT_NEGATIVE = Text("This factor cannot be negative.", "Этот коэффициент не может быть отрицательным.")
UNKNOWN_STEEL = Text(
    "Name a steel of the table ({grades}), or give σ_B, σ_T and σ₋₁ among the handbook figures.",
    "Укажите сталь из таблицы ({grades}) или задайте σ_B, σ_T и σ₋₁ в справочных величинах (handbook).",
)

STEELS = Text("Steels", "Стали")
GRADE = Text("Grade", "Марка")
STRENGTH_TABLE = Text("Fatigue factors by strength", "Коэффициенты по прочности стали")
SIZE_TABLE = Text("Size factor and press fit", "Масштабный коэффициент и напрессовка")
KEYWAY_TABLE = Text("Sections with a keyway", "Сечения со шпоночным пазом")
NOTCH_TABLE = Text("Fillets, holes and shoulders", "Галтели, отверстия и уступы")
FACTOR = Text("Factor", "Коэффициент")
CONDITIONS = Text("For", "Условия")
VALUE = Text("Value", "Значение")
OF_KEYWAY = Text("k_σ keyway", "k_σ паза")
SQUARE_SHOULDER = Text("a square shoulder (clamp)", "уступ без галтели (заделка)")
STEELS_CITATION = Text(
    "Epura's table of steels: the course manual, published data pages and estimates. Not a standard.",
    "Таблица сталей Epura: методичка, опубликованные данные и оценки. Не является стандартом.",
)
FACTORS_CITATION = Text(
    "Epura's table “{title}”: the course manual's points and estimates. Not a standard.",
    "Таблица Epura «{title}»: точки из методички и оценки. Не является стандартом.",
)
STEELS_BASIS = Text(
    "MPa. Unmarked: the course manual. ¹ published; ² second-hand; * an unverified estimate.",
    "МПа. Без пометки — по методичке; ¹ опубликовано; ² вторичный источник; * непроверенная оценка.",
)
FACTORS_BASIS = Text(
    "Unmarked figures are the course manual's; * marks our estimate. Prefer your own handbook.",
    "Значения без пометки — из методички, * — наша оценка. Ваш справочник надёжнее.",
)
