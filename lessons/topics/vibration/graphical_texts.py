from lessons.text import Text

DIAGRAM_STAGE = Text("Diagram", "Диаграмма")
INTERCEPT = Text(
    "Limiting-amplitude diagram of section {point}: where does the fatigue line cut the σ_a axis? Find OA.",
    "Диаграмма предельных амплитуд для сечения {point}: найдите отрезок OA, отсекаемый линией усталости на оси σ_a.",
)
INTERCEPT_IDEA = Text(
    "With no mean stress, the limit is the part's own endurance limit.",
    "При нулевом среднем напряжении предельная амплитуда равна пределу выносливости детали.",
)
SLOPE = Text("Find tan φ, by which the fatigue line falls.", "Найдите tg φ — наклон линии усталости.")
SLOPE_IDEA = Text(
    "Along the line n_R = 1, so K·σ_a + ψ_σ·σ_m stays equal to σ₋₁.",
    "На этой линии n_R = 1, то есть сумма K·σ_a + ψ_σ·σ_m всюду равна σ₋₁.",
)
READ_FATIGUE = Text(
    "Mark the working point M and extend the line OM. Measure n_R = OM_R/OM.",
    "Проведите луч из O через рабочую точку M. Измерьте n_R = OM_R/OM.",
)
READ_YIELD = Text("Measure n_T = OM_T/OM on the same ray.", "На том же луче измерьте n_T = OM_T/OM.")
READING_IDEA = Text(
    "If the loads grew together, M would slide along the ray. Drawn exactly, the ratio equals the computed factor.",
    "При пропорциональном росте нагрузок точка M идёт по лучу. На точном чертеже отношение равно расчётному запасу.",
)
RULER = Text("A ruler's reading within 8 % is accepted.", "Измерение линейкой принимается с точностью 8 %.")
READING_OFF = Text(
    "This is too far from the computed factor: check the line that the ray crosses, and the point M.",
    "Это слишком далеко от расчётного запаса: проверьте точку M и линию, которую пересекает луч.",
)
