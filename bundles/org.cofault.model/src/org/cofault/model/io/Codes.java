package org.cofault.model.io;

/** The codes of all problems, as the docs list them. They are stable across releases. */
public final class Codes {
    // Files
    public static final String UNREADABLE_FILE = "unreadable-file";
    public static final String UNKNOWN_FORMAT = "unknown-format";
    public static final String EMPTY_FILE = "empty-file";
    public static final String NOT_TEXT = "not-text";
    public static final String ENCODING_ASSUMED = "encoding-assumed";
    public static final String ENCODING_DOUBTFUL = "encoding-doubtful";
    public static final String FILE_TOO_LARGE = "file-too-large";
    public static final String INVALID_XMI = "invalid-xmi";
    public static final String EXTERNAL_REFERENCE = "external-reference";

    // Text
    public static final String SYNTAX = "syntax";
    public static final String DECIMAL_COMMA = "decimal-comma";
    public static final String INVALID_NUMBER = "invalid-number";
    public static final String NESTING_TOO_DEEP = "nesting-too-deep";

    // Names and completeness
    public static final String MISSING_VALUE = "missing-value";
    public static final String CONFLICTING_VALUES = "conflicting-values";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String INVALID_NAME = "invalid-name";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String RESERVED_NAME = "reserved-name";
    public static final String NO_TOP = "no-top";
    public static final String DUPLICATE_TOP = "duplicate-top";
    public static final String DUPLICATE_ANALYSIS = "duplicate-analysis";
    public static final String UNUSED_PART = "unused-part";
    public static final String UNUSED_PARAMETER = "unused-parameter";
    public static final String UNUSED_TYPE = "unused-type";

    // Numbers
    public static final String PROBABILITY_RANGE = "probability-range";
    public static final String PROBABILITY_SUM = "probability-sum";
    public static final String PROBABILITY_SCALED = "probability-scaled";
    public static final String PROBABILITY_MISSING = "probability-missing";
    public static final String IMPRECISE_PROBABILITY = "imprecise-probability";
    public static final String LEVEL_RANGE = "level-range";
    public static final String VALUE_RANGE = "value-range";
    public static final String PARAMETER_BOUNDS = "parameter-bounds";
    public static final String TIME_RANGE = "time-range";
    public static final String TOO_MANY_TIMES = "too-many-times";
    public static final String DEMAND_RANGE = "demand-range";
    public static final String DEMAND_UNREACHABLE = "demand-unreachable";

    // States
    public static final String DUPLICATE_REST = "duplicate-rest";
    public static final String NEGATIVE_REST = "negative-rest";
    public static final String INITIAL_STATE = "initial-state";
    public static final String SELF_TRANSITION = "self-transition";
    public static final String UNREACHABLE_STATE = "unreachable-state";

    // Structure
    public static final String CYCLE = "cycle";
    public static final String K_RANGE = "k-range";
    public static final String INPUT_COUNT = "input-count";
    public static final String DUPLICATE_INPUT = "duplicate-input";
    public static final String ROW_ARITY = "row-arity";
    public static final String TABLE_UNCOVERED = "table-uncovered";
    public static final String DEAD_ROW = "dead-row";
    public static final String DEAD_OTHERWISE = "dead-otherwise";
    public static final String SOURCE_IS_SINK = "source-is-sink";
    public static final String SINK_UNREACHABLE = "sink-unreachable";
    public static final String USELESS_LINK = "useless-link";

    // Common causes
    public static final String DUPLICATE_MEMBER = "duplicate-member";
    public static final String GROUP_SIZE = "group-size";
    public static final String GROUP_MEMBER = "group-member";
    public static final String UNLIKE_MEMBERS = "unlike-members";
    public static final String OVERLAPPING_GROUPS = "overlapping-groups";
    public static final String FACTOR_COUNT = "factor-count";
    public static final String FACTOR_SUM = "factor-sum";
    public static final String FACTORS_SCALED = "factors-scaled";
    public static final String EVENT_COUNTS = "event-counts";
    public static final String TESTING_SCHEME = "testing-scheme";

    // Dynamic fault trees
    public static final String DYNAMIC_COMPONENT = "dynamic-component";
    public static final String DYNAMIC_OPERATION = "dynamic-operation";
    public static final String DYNAMIC_VICTIM = "dynamic-victim";
    public static final String TRIGGER_RECOVERS = "trigger-recovers";
    public static final String SELF_DEPENDENCY = "self-dependency";
    public static final String SHARED_PRIMARY = "shared-primary";
    public static final String SHARED_SPARE = "shared-spare";
    public static final String OVERLAPPING_MODULES = "overlapping-modules";
    public static final String DORMANCY_MISSING = "dormancy-missing";
    public static final String DORMANCY_UNUSED = "dormancy-unused";

    // Formulas and reuse
    public static final String CREW_MEMBER = "crew-member";
    public static final String RECURRING_SHOCK = "recurring-shock";
    public static final String SPLIT_RATE = "split-rate";
    public static final String FAILSTART_UNUSED = "failstart-unused";
    public static final String WRONG_BRANCH = "wrong-branch";
    public static final String BRANCHES_OVERLAP = "branches-overlap";
    public static final String BRANCHES_SUM = "branches-sum";
    public static final String UNUSED_TREE = "unused-tree";
    public static final String TOO_MANY_PATHS = "too-many-paths";
    public static final String DEVIATE_ARGUMENT = "deviate-argument";
    public static final String WRONG_AIM = "wrong-aim";
    public static final String FORMULA_VALUE = "formula-value";
    public static final String WRONG_DIMENSION = "wrong-dimension";
    public static final String HIDDEN_UNIT = "hidden-unit";
    public static final String NOT_PRECISE = "not-precise";
    public static final String NOT_WHOLE = "not-whole";
    public static final String ENDLESS_DECIMAL = "endless-decimal";
    public static final String INDEX_RANGE = "index-range";
    public static final String WRONG_PATH = "wrong-path";
    public static final String EMPTY_LIST = "empty-list";
    public static final String WRONG_ARGUMENT = "wrong-argument";
    public static final String IMPORT_FAILED = "import-failed";
    public static final String MISPLACED = "misplaced-declaration";
    public static final String UNUSED_SUBSYSTEM = "unused-subsystem";
    public static final String TOO_MANY_INSTANCES = "too-many-instances";

    // Traps
    public static final String CAPPED_SERIES = "capped-series";
    public static final String GATE_AS_BLOCK = "gate-as-block";
    public static final String REPEATED_INPUT = "repeated-input";
    public static final String NO_DEMAND = "no-demand";
    public static final String DRAWN_ONCE = "drawn-once";
    public static final String LASTING_SHOCK = "lasting-shock";
    public static final String SINGLE_SHOCK = "single-shock";
    public static final String NO_CASCADE = "no-cascade";

    // Component lists and Bayesian networks
    public static final String LIST_NO_STRUCTURE = "list-no-structure";
    public static final String LIST_HEADER = "list-header";
    public static final String LIST_SHARED_DATA = "list-shared-data";
    public static final String LIST_TITLE = "list-title";
    public static final String LIST_COLUMN = "list-column";
    public static final String LIST_ROW = "list-row";
    public static final String LIST_LAW = "list-law";
    public static final String LIST_AMBIGUOUS = "list-ambiguous";
    public static final String LIST_ROUNDED = "list-rounded";
    public static final String LIST_LAW_INFERRED = "list-law-inferred";
    public static final String LIST_UNIT = "list-unit";
    public static final String LIST_STAMP = "list-stamp";
    public static final String LIST_TOTAL = "list-total";
    public static final String LIST_LEVEL = "list-level";
    public static final String NETWORK_MOMENT = "network-moment";
    public static final String NETWORK_DYNAMIC = "network-dynamic";
    public static final String NETWORK_TOO_LARGE = "network-too-large";
    public static final String CHOICES_FIXED = "choices-fixed";

    // Galileo files
    public static final String GALILEO_UNSUPPORTED = "galileo-unsupported";
    public static final String GALILEO_DROPPED = "galileo-dropped";
    public static final String GALILEO_DORMANCY = "galileo-dormancy";
    public static final String GALILEO_LAW = "galileo-law";
    public static final String GALILEO_MODULE = "galileo-module";
    public static final String GALILEO_DIALECT = "galileo-dialect";

    // Open-PSA files
    public static final String OPENPSA_UNSUPPORTED = "openpsa-unsupported";
    public static final String OPENPSA_DEVIATE = "openpsa-deviate";
    public static final String OPENPSA_UNIT = "openpsa-unit";
    public static final String OPENPSA_REDEFINED = "openpsa-redefined";
    public static final String OPENPSA_UNUSED = "openpsa-unused";
    public static final String OPENPSA_DROPPED = "openpsa-dropped";
    public static final String OPENPSA_RENAMED = "openpsa-renamed";
    public static final String SEQUENCES_LEFT_OUT = "sequences-left-out";

    // Analysis
    public static final String BOUNDS_ONLY = "bounds-only";
    public static final String NO_TIME = "no-time";
    public static final String BAD_REQUEST = "bad-request";
    public static final String NOT_MET = "not-met";
    public static final String UNKNOWN_EVIDENCE = "unknown-evidence";
    public static final String UNKNOWN_PARAMETER = "unknown-parameter";
    public static final String IMPOSSIBLE_EVIDENCE = "impossible-evidence";
    public static final String NOT_SIMULATED = "not-simulated";
    public static final String NO_FORM = "no-form";
    public static final String ORDER_UNDECIDED = "order-undecided";
    public static final String TOO_HARD = "too-hard";
    public static final String TOO_MANY_DIGITS = "too-many-digits";
    public static final String GROUP_TOO_LARGE = "group-too-large";
    public static final String TOTAL_MOVED = "total-moved";
    public static final String IMMORTAL_MEMBERS = "immortal-members";
    public static final String SEARCH_CUT_SHORT = "search-cut-short";
    public static final String BOUNDS_NOT_SIMULATED = "bounds-not-simulated";
    public static final String NOT_SETTLED = "not-settled";
    public static final String ORDER_ASSUMED = "order-assumed";
    public static final String OFF_GRID = "off-grid";
    public static final String NOTHING_DYNAMIC = "nothing-dynamic";
    public static final String IMPORTANCE_UNUSED = "importance-unused";
    public static final String PROFILE_FIXED = "profile-fixed";
    public static final String WARM_UP = "warm-up";
    public static final String NO_SEQUENCE = "no-sequence";
    public static final String CONSTANTS_FOLDED = "constants-folded";
    public static final String DRAWS_CUT = "draws-cut";
    public static final String DRAWS_FEW = "draws-few";
    public static final String DRAWS_THINNED = "draws-thinned";
    public static final String NO_DISTRIBUTIONS = "no-distributions";
    public static final String TIME_UNUSED = "time-unused";
    public static final String NO_VALUE = "no-value";
    public static final String NO_CAUSES = "no-causes";
    public static final String NO_COMPARISON = "no-comparison";
    public static final String PARTS_UNLISTED = "parts-unlisted";
    public static final String EVENTS_UNLISTED = "events-unlisted";
    public static final String WRITTEN = "written";

    private Codes() {}
}
