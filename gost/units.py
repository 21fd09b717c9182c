"""Units of measurement."""

from gost.text import Text

NO_UNIT = Text("", "")
GRAM = Text("g", "г")
CUBIC_CM = Text("cm³", "см³")
GRAM_PER_CUBIC_CM = Text("g/cm³", "г/см³")
MILLIMETRE = Text("mm", "мм")
PER_CENT = Text("%", "%")
SQUARE_CM = Text("cm²", "см²")
METRE_PER_DAY = Text("m/day", "м/сут")
PER_MEGAPASCAL = Text("MPa⁻¹", "МПа⁻¹")
CELSIUS = Text("°C", "°C")
DEGREE = Text("°", "°")
HOUR = Text("h", "ч")
MINUTE = Text("min", "мин")
METRE = Text("m", "м")
CENTIMETRE = Text("cm", "см")
SECOND = Text("s", "с")
DAY = Text("days", "сут")
KILOGRAM = Text("kg", "кг")
NEWTON = Text("N", "Н")
KILOPASCAL = Text("kPa", "кПа")
MEGAPASCAL = Text("MPa", "МПа")

KILOPASCALS_IN_MEGAPASCAL = 1000
