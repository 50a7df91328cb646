"""The findings of validation. docs/findings.md explains each."""

from cimconv.core.findings import Code, Severity

# The vocabulary.
ENUM_OF_OTHER_VERSION = Code("enum-of-other-version", Severity.WARNING)
INVALID_ENUM = Code("invalid-enum", Severity.ERROR)
NOT_FINITE = Code("not-finite", Severity.WARNING)
NOT_IDENTIFIED = Code("not-identified", Severity.WARNING)
TOO_MANY_VALUES = Code("too-many-values", Severity.ERROR)
WRONG_DOMAIN = Code("wrong-domain", Severity.ERROR)
WRONG_TARGET = Code("wrong-target", Severity.ERROR)

# A profile.
ENUM_NOT_IN_PROFILE = Code("enum-not-in-profile", Severity.ERROR)
EXCLUDED_BY_PROFILE = Code("excluded-by-profile", Severity.ERROR)
MISSING_REQUIRED = Code("missing-required", Severity.ERROR)
MRID_NOT_STATED = Code("mrid-not-stated", Severity.WARNING)
NOT_IN_PROFILE = Code("not-in-profile", Severity.WARNING)

# Values.
IMPOSSIBLE_VALUE = Code("impossible-value", Severity.ERROR)
MINIMUM_ABOVE_MAXIMUM = Code("minimum-above-maximum", Severity.ERROR)
SEQUENCE_GAP = Code("sequence-gap", Severity.WARNING)

# Shapes.
SHAPE_INFO = Code("shape-info", Severity.NOTE)
SHAPE_SKIPPED = Code("shape-skipped", Severity.WARNING)
SHAPE_VIOLATION = Code("shape-violation", Severity.ERROR)
SHAPE_WARNING = Code("shape-warning", Severity.WARNING)

# Transformers.
END_CLOCK = Code("end-clock", Severity.ERROR)
END_CONTAINER = Code("end-container", Severity.ERROR)
END_GROUNDING = Code("end-grounding", Severity.WARNING)
END_NUMBER_GAP = Code("end-number-gap", Severity.WARNING)
END_NUMBER_REPEATED = Code("end-number-repeated", Severity.ERROR)
END_RATING = Code("end-rating", Severity.ERROR)
END_RESISTANCE = Code("end-resistance", Severity.ERROR)
END_TERMINAL = Code("end-terminal", Severity.ERROR)
END_TRANSFORMER = Code("end-transformer", Severity.ERROR)
FIRST_END_CLOCK = Code("first-end-clock", Severity.WARNING)
MESH_REQUIRED = Code("mesh-required", Severity.ERROR)
RATED_POWER_DIFFERS = Code("rated-power-differs", Severity.WARNING)
RATED_VOLTAGE_RISES = Code("rated-voltage-rises", Severity.WARNING)
SECOND_END_IMPEDANCE = Code("second-end-impedance", Severity.WARNING)
TRANSFORMER_BASE_VOLTAGE = Code("transformer-base-voltage", Severity.WARNING)

# Tap changers and controls.
CONTROL_DEADBAND = Code("control-deadband", Severity.ERROR)
CONTROL_TARGET = Code("control-target", Severity.WARNING)
TAP_ANGLE = Code("tap-angle", Severity.ERROR)
TAP_RANGE = Code("tap-range", Severity.ERROR)
TAP_REACTANCE = Code("tap-reactance", Severity.WARNING)
TAP_STEP = Code("tap-step", Severity.ERROR)

# Terminals.
EQUIPMENT_PHASES = Code("equipment-phases", Severity.WARNING)
NODE_PHASES = Code("node-phases", Severity.WARNING)
TERMINAL_SEQUENCE = Code("terminal-sequence", Severity.WARNING)
