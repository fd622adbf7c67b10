from lessons.text import Text

FATIGUE = Text("safety factor and steel", "коэффициент запаса и сталь")
HANDBOOK = Text("handbook figures that are given", "заданные справочные величины")
STEEL = Text("steel grade", "марка стали")
SAFETY_MIN = Text("least safety factor", "наименьший коэффициент запаса")
SAFETY_MAX = Text("greatest safety factor", "наибольший коэффициент запаса")
EMPTY_RANGE = Text(
    "The greatest safety factor must be above the least.",
    "Наибольший коэффициент запаса должен быть больше наименьшего.",
)
MATERIAL = Text("Steel {grade}, ground surface.", "Сталь {grade}, поверхность шлифованная.")

STEEL_STAGE = Text("Steel", "Сталь")
RAISERS_STAGE = Text("Raisers", "Концентраторы")
TRIAL_STAGE = Text("Trial {number}", "Попытка {number}")
RECHECK_STAGE = Text("Recheck", "Перепроверка")

RAISERS = {
    "keyway": Text("keyway", "шпоночный паз"),
    "fit": Text("press fit", "напрессовка"),
    "clamp": Text("clamp", "заделка"),
    "fillet": Text("fillet", "галтель"),
    "hole": Text("hole", "отверстие"),
    "plain": Text("no raiser", "без концентратора"),
}
SECTION = Text("{point} ({raiser})", "{point} ({raiser})")
AT_SECTION = Text("Section {section}, {size}: {question}", "Сечение {section}, {size}: {question}")

MIDDLE = Text(
    "Find the safety factor to aim at: the middle of the required range.",
    "Найдите расчётный коэффициент запаса — середину заданного интервала.",
)
MIDDLE_IDEA = Text(
    "Aiming at the middle leaves room for rounding the size either way.",
    "При расчёте на середину интервала размер можно округлить в любую сторону.",
)
FIRST_DIAMETER_IDEA = Text(
    "Raisers are ignored for now: the stress M/W, with W = π·d³/32, may reach σ₋₁ divided by the safety factor.",
    "Концентраторы пока не учитываем: напряжение M/W при W = π·d³/32 равно σ₋₁, делённому на коэффициент запаса.",
)
EFFECTIVE = Text("Find the {figure}.", "Найдите {figure}.")
NOTCH_IDEA = Text(
    "Steel feels only the share q of what the theoretical factor adds to one.",
    "Сталь воспринимает лишь долю q от превышения теоретического коэффициента над единицей.",
)
FILLET_IDEA = Text(
    "A lower step gives only the share ξ of what (k_σ)₀ adds to one.",
    "Невысокий уступ даёт лишь долю ξ от превышения (k_σ)₀ над единицей.",
)
FIT_RATIO = Text("find the ratio k_σ/k_d.", "найдите отношение k_σ/k_d.")
FIT_RATIO_IDEA = Text(
    "Multiply the handbook's (k_σ/k_d)₀ by its corrections for strength and for pressure.",
    "Умножьте справочное (k_σ/k_d)₀ на поправки на прочность стали и на давление.",
)
PART_FACTOR = Text(
    "find the overall factor K that lowers the endurance limit.",
    "найдите коэффициент снижения предела выносливости K.",
)
SHEAR_PART_FACTOR = Text("find the overall factor K_τ for torsion.", "найдите коэффициент K_τ для кручения.")
PART_FACTOR_IDEA = Text(
    "A raiser, a large size and a rough surface each make K greater. So k_σ is divided by the other factors.",
    "Концентратор, большой размер и шероховатость увеличивают K, поэтому k_σ делят на остальные коэффициенты.",
)
FIT_FACTOR_IDEA = Text(
    "The ratio k_σ/k_d has the size in it already; the surface and hardening factors remain.",
    "В отношении k_σ/k_d размер уже учтён; остаются коэффициенты поверхности и упрочнения.",
)
AMPLITUDE = Text("find the stress amplitude σ_a.", "найдите амплитуду напряжений σ_a.")
MEAN = Text("find the mean stress σ_m.", "найдите среднее напряжение цикла σ_m.")
YIELD_SAFETY = Text("find the safety factor against yield, n_T.", "найдите запас по текучести n_T.")
FATIGUE_SAFETY = Text("find the safety factor against fatigue, n_R.", "найдите запас по усталости n_R.")
FATIGUE_SAFETY_IDEA = Text(
    "Compare σ₋₁ with the amplitude raised K times, plus the share ψ_σ of the mean stress.",
    "Сравните σ₋₁ с суммой: амплитуда, увеличенная в K раз, плюс среднее напряжение с множителем ψ_σ.",
)

LEAST = Text("Find the part's safety factor n in this trial.", "Найдите коэффициент запаса n в этой попытке.")
LEAST_OF_SECTION = Text(
    "Find the safety factor n of section {point}, the worst one so far.",
    "Найдите коэффициент запаса n сечения {point}, которое было опасным.",
)
LEAST_OF_ALL = Text(
    "Find the safety factor n over all the sections.", "Найдите коэффициент запаса n с учётом всех сечений."
)
LEAST_IDEA = Text(
    "The part is as safe as its weakest section, against yield and fatigue alike.",
    "Запас детали определяет самое слабое место — и по текучести, и по усталости.",
)
GOVERNING = Text("Which section governs?", "Какое сечение опасное?")
GOVERNING_IDEA = Text(
    "The one with the least safety factor.", "То, у которого коэффициент запаса наименьший."
)
NOT_GOVERNING = Text(
    "Another section is worse off: compare them once more.", "Другое сечение опаснее: сравните их ещё раз."
)
FITS = Text("Does n lie in the required range, {range}?", "Попадает ли n в заданный интервал {range}?")
FITS_IDEA = Text(
    "Below the range the part is unsafe, above it wasteful. Either way another size is tried.",
    "Ниже интервала деталь ненадёжна, выше — неэкономична. В обоих случаях пробуют другой размер.",
)
GO_ON = Text(
    "By our figures no untried size of the series meets the range. Try another size?",
    "По нашим данным, ни один из оставшихся размеров ряда не попадает в интервал. Пробовать ещё?",
)
GO_ON_IDEA = Text(
    "You may stop at a safe size. A size off the series, or your own handbook's factors, may still meet the range.",
    "Можно остановиться на размере с запасом. Но размер вне ряда или ваши коэффициенты ещё могут дать нужное n.",
)
ANY_SIZE = Text("Any size may be tried. Series: {series}.", "Пробовать можно любой размер. Ряд: {series}.")
OFF_SERIES = Text(
    "Accepted, though it is not in the series ({series}).",
    "Принято, хотя такого размера нет в ряду ({series}).",
)
ALREADY_TRIED = Text(
    "This size has been tried already: pick another.", "Этот размер уже пробовали: выберите другой."
)
ABSURD_SIZE = Text(
    "A diameter here is between {low} and {high}. Check the unit.",
    "Диаметр здесь должен быть от {low} до {high}. Проверьте единицы.",
)
OUTSIDE_SERIES = Text(
    "A diameter of about {size} is needed, which is outside the series ({series}). Check the loads.",
    "Нужен диаметр около {size}, а это за пределами ряда ({series}). Проверьте нагрузки.",
)
ADOPTED = Text(
    "Adopted: {size}; n = {safety} (required {range}); section {section} governs.",
    "Принято: {size}; n = {safety} (требуется {range}); опасное сечение — {section}.",
)
NONE_FITS = Text(
    "No size of the series ({series}) gives n in {range}: from one size to the next it skips the range.",
    "Ни один размер ряда ({series}) не даёт n в интервале {range}: от размера к размеру n его перескакивает.",
)
NONE_IS_SAFE = Text(
    "No size of the series ({series}) reaches the range {range}.",
    "Ни один размер ряда ({series}) не достигает интервала {range}.",
)
LAST_TRIED = Text(
    "The last trial, {size}, has n = {safety}; section {section} governs.",
    "В последней попытке ({size}) n = {safety}; опасное сечение — {section}.",
)
