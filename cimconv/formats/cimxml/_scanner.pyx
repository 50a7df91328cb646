# cython: language_level=3, auto_pickle=False
"""The compiled inner loop of reading. It makes records straight from the bytes of plain elements.

An element is plain if the Python reader has read one with the same tags, and if it is spelled simply:

    <a:Class a:id="value">
      <a:property>text</a:property>
      <a:property rdf:resource="value"/>
    </a:Class>

Only what is certain to be well-formed is taken: no entity, no control character, no further attribute. All else is
left to libxml2 and the Python reader, so this module reports no error and knows nothing of the CIM.

Every pointer runs over a `bytes` object, which ends in a zero byte. No loop here passes one.
"""

cimport cython
from cpython.dict cimport PyDict_Copy, PyDict_SetDefault
from cpython.mem cimport PyMem_Calloc, PyMem_Free
from cpython.ref cimport PyObject
from cpython.unicode cimport PyUnicode_DecodeUTF8
from libc.math cimport isfinite
from libc.string cimport memchr, memcmp, memcpy, strchr, strncmp, strspn, strstr

cdef extern from "Python.h":
    double PyOS_string_to_double(const char *, char **, PyObject *) except? -1.0
    bint PyObject_IS_GC(object)
    void PyObject_GC_UnTrack(void *)
    enum: PY_VERSION_HEX

ctypedef const char *Cursor

cdef enum:
    LONGEST_VALUE = 65536  # far below libxml2's own bound
    REMEMBERED = 2048
    LONGEST_REMEMBERED = 112


cdef struct Spelling:
    void *table
    Py_ssize_t size
    char text[LONGEST_REMEMBERED]


@cython.final
cdef class Table:
    """Reads the values of one kind. `read` has the last word, and raises ValueError for what is not plain."""

    cdef object read
    cdef bint is_float, is_reference

    def __init__(self, read, bint is_float, bint is_reference):
        self.read, self.is_float, self.is_reference = read, is_float, is_reference


@cython.final
cdef class Step:
    """A tag, and the tags that have followed it."""

    cdef bytes tag
    cdef Table literals, resources
    cdef dict following
    cdef Step latest
    # Of an element that ends after this step:
    cdef dict blank
    cdef tuple keys
    cdef object cls, origin
    cdef list group

    def __init__(self, bytes tag, Table literals, Table resources):
        self.tag, self.literals, self.resources, self.following = tag, literals, resources, {}

    cdef Step next(self, Cursor start, Py_ssize_t size):
        cdef Step step = self.latest
        if step is None or len(step.tag) != size or memcmp(<Cursor>step.tag, start, size):
            step = self.latest = self.following.get(start[:size])
        return step


@cython.final
cdef class Scanner:
    cdef object label, record_type, reference_type
    cdef dict records, references
    cdef list repeats, values, remembered
    cdef bytes resource
    cdef Step starts
    cdef Spelling *spellings
    cdef Cursor at, end
    cdef Py_ssize_t line

    def __cinit__(
        self, label, bytes resource, record_type, reference_type, dict records, list repeats, dict references
    ):
        self.label, self.resource = label, b" " + resource + b'="'
        self.record_type, self.reference_type = record_type, reference_type
        self.records, self.repeats, self.references = records, repeats, references
        self.starts, self.values, self.remembered = Step(b"", None, None), [], [None] * REMEMBERED
        self.spellings = <Spelling *>PyMem_Calloc(REMEMBERED, sizeof(Spelling))
        if not self.spellings:
            raise MemoryError

    def __dealloc__(self):
        PyMem_Free(self.spellings)

    def learn(self, list path, tuple keys, cls, origin, list group):
        """`path` has a tag and two tables for each step. The first tag runs up to the bare id."""
        cdef Step step = self.starts
        for entry in path:
            step = step.following.setdefault(entry[0], Step(*entry))
        step.blank, step.keys = dict.fromkeys(keys), keys
        step.cls, step.origin, step.group = cls, origin, group

    def scan(self, bytes content not None, Py_ssize_t start, Py_ssize_t line):
        """Reads plain elements from `start`. Gives the place and the line of the first one that it leaves."""
        cdef Cursor first = content
        if not 0 <= start <= len(content):
            raise IndexError(start)
        self.at, self.end, self.line = first + start, first + len(content), line
        try:
            while self.element():
                start, line = self.at - first, self.line
        except ValueError:
            pass
        return start, line

    cdef int element(self) except -1:
        cdef Cursor opening = self.at, name_end, spelled, id_start, id_end
        cdef Py_ssize_t line = self.line, count = 0
        cdef Step step
        if opening[0] != b"<":
            return False
        name_end = after_name(opening + 1)
        if name_end[0] != b" ":
            return False
        spelled = after_name(name_end + 1)
        if not starts_with(spelled, b'="', 2):
            return False
        id_start = after_prefix(spelled + 2)
        id_end = after_value(id_start, b'"')
        if not id_end or id_end == id_start or memchr(id_start, b"#", id_end - id_start):
            return False
        step = self.starts.next(opening, id_start - opening)
        self.at = id_end + 1
        if step is not None and not self.empty_end():
            if not self.take(b">", 1):
                return False
            while step is not None and self.space() and self.at[1] != b"/":
                step = self.child(step, count)
                count += 1
            if not self.closing(opening + 1, name_end - opening - 1):
                return False
        # Stray text after an element, even beyond a comment, is reported with that element.
        if step is None or step.blank is None or not self.space() or strchr(b"!?", self.at[1]):
            return False
        self.add(step, decoded(id_start, id_end), line)
        return True

    cdef Step child(self, Step before, Py_ssize_t index):
        cdef Cursor name = self.at + 1, name_end = after_name(name), start = name_end, stop = name_end
        cdef Step step = before.next(name, name_end - name)
        if step is None:
            return None
        cdef Table table = step.literals
        self.at = name_end
        if self.take(b">", 1):
            start, stop = self.at, after_value(self.at, b"<")
            if not stop:
                return None
            self.at = stop
            if not self.closing(name, name_end - name):
                return None
        elif self.take(self.resource, len(self.resource)):
            table, start, stop = step.resources, self.at, after_value(self.at, b'"')
            if not stop:
                return None
            self.at = stop + 1
            if not self.empty_end():
                return None
        elif not self.empty_end():
            return None
        if index == len(self.values):
            self.values.append(None)
        self.values[index] = decoded(start, stop) if table is None else self.value(table, start, stop)
        return step

    cdef object value(self, Table table, Cursor start, Cursor stop):
        """Values that recur, as most do, are read once and shared."""
        cdef Py_ssize_t size = stop - start, index
        cdef size_t digest = <size_t><void *>table
        if size > LONGEST_REMEMBERED:
            return self.new_value(table, start, stop)
        for index in range(max(size - 16, 0), size):
            digest = digest * 31 + start[index]
        index = digest % REMEMBERED
        cdef Spelling *known = &self.spellings[index]
        if known.table != <void *>table or known.size != size or memcmp(known.text, start, size):
            self.remembered[index] = self.new_value(table, start, stop)
            known.table, known.size = <void *>table, size
            memcpy(known.text, start, size)
        return self.remembered[index]

    cdef object new_value(self, Table table, Cursor start, Cursor stop):
        cdef char *number_end
        cdef double number
        cdef Cursor bare
        if table.is_float and start < stop == start + strspn(start, b"0123456789.eE+-"):
            number = PyOS_string_to_double(start, &number_end, NULL)
            if number_end == stop and isfinite(number):
                return number
        if table.is_reference:
            bare = after_prefix(start)
            if bare < stop and not memchr(bare, b"#", stop - bare) and not memchr(bare, b":", stop - bare):
                reference = untracked(self.reference_type(decoded(bare, stop)))
                if reference not in self.records:
                    self.references[decoded(start, stop)] = reference
                return reference
        return table.read(decoded(start, stop))

    cdef int add(self, Step step, str id, Py_ssize_t line) except -1:
        cdef dict props = PyDict_Copy(step.blank)
        for index in range(len(step.keys)):
            props[step.keys[index]] = self.values[index]
        if PY_VERSION_HEX < 0x030E0000:  # until then, a dict tracks itself again when it is given a container
            untracked(props)
        record = untracked(object.__new__(self.record_type))
        record.id, record.cls, record.props, record.origin = id, step.cls, props, step.origin
        record.place, record.verbatim = untracked((self.label, line)), None
        step.group.append(record)
        if PyDict_SetDefault(self.records, id, record) != <PyObject *>record:
            self.repeats.append(record)
        return 0

    cdef inline bint take(self, Cursor text, Py_ssize_t size) noexcept:
        if self.end - self.at < size or memcmp(self.at, text, size):
            return False
        self.at += size
        return True

    cdef inline bint empty_end(self) noexcept:
        return self.take(b"/>", 2) or self.take(b" />", 3)

    cdef inline bint closing(self, Cursor name, Py_ssize_t size) noexcept:
        return self.take(b"</", 2) and self.take(name, size) and self.take(b">", 1)

    cdef inline bint space(self) noexcept:
        """Passes white space, and tells whether a tag follows."""
        cdef Cursor at = self.at
        while at[0] in b" \n\t" or (at[0] == b"\r" and at[1] == b"\n"):
            self.line += at[0] == b"\n"
            at += 1
        self.at = at
        return at[0] == b"<"


def skip(bytes content not None, Py_ssize_t start, Py_ssize_t depth, Py_ssize_t count):
    """The place of the `count`-th child of the root that opens after `start`, or of the last one in `content`.

    `start` has `depth` open elements around it. Gives `start` if no child follows, as behind a document type.
    """
    if not 0 <= start <= len(content):
        raise IndexError(start)
    cdef Cursor first = content, found = first + start, at = strchr(found, b"<")
    while at and at[1] and count:
        if starts_with(at, b"<!--", 4):
            at = strstr(at + 4, b"-->")
        elif starts_with(at, b"<![CDATA[", 9):
            at = strstr(at, b"]]>")
        elif at[1] == b"?":
            at = strstr(at, b"?>")
        elif at[1] == b"!" or (at[1] == b"/" and depth < 2):
            break
        elif at[1] == b"/":
            depth, at = depth - 1, at + 1
        else:
            if depth == 1 and at > found:
                found, count = at, count - 1
            at = tag_end(at)
            depth += at != NULL and at[-1] != b"/"
        at = strchr(at, b"<") if at else NULL
    return found - first


cdef inline object untracked(value):
    """Records are in no reference cycles. To look for some would cost the garbage collector half a reading's time."""
    if PyObject_IS_GC(value):
        PyObject_GC_UnTrack(<void *>value)
    return value


cdef inline Cursor tag_end(Cursor at) noexcept:
    while at and at[0] != b">":
        if at[0] in b"\"'":
            at = strchr(at + 1, at[0])
        at = at + 1 if at and at[0] else NULL
    return at


cdef inline bint starts_with(Cursor at, Cursor text, size_t size) noexcept:
    return strncmp(at, text, size) == 0


cdef inline Cursor after_name(Cursor at) noexcept:
    while <unsigned char>at[0] > 32 and at[0] not in b"/=>":
        at += 1
    return at


cdef inline Cursor after_prefix(Cursor at) noexcept:
    """Where the bare id starts, as `cimconv.core.ids.bare` has it."""
    at += 9 if at[0] == b"u" and starts_with(at, b"urn:uuid:", 9) else 0
    at += at[0] == b"#"
    return at + (at[0] == b"_")


cdef inline Cursor after_value(Cursor start, char delimiter) noexcept:
    """The delimiter after a value; or NULL if XML would change the value, or might refuse it."""
    cdef Cursor at = start
    while at[0] != delimiter:
        if <unsigned char>at[0] < 32 or at[0] in b"&<>" or (at[0] == b"\xef" and at[1] == b"\xbf"):
            return NULL
        at += 1
    return at if at - start <= LONGEST_VALUE else NULL


cdef inline str decoded(Cursor start, Cursor stop):
    return PyUnicode_DecodeUTF8(start, stop - start, NULL)
