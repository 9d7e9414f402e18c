; Values, and the records on the heap and the stacks.

; A value is two longs: a float, or one of these marks and what it qualifies.
INTEGER         equ     -1              ; a signed long
MARK_FLOOR      equ     $7FF00000       ; floats and INTEGER are below this, signed
UNDEFINED       equ     $7FF10000
ARRAY           equ     $7FF20000       ; the address of an array
STRING          equ     $7FF30000       ; the address of a string
REFERENCE       equ     $7FF40000       ; the address of the variable that a parameter stands for
NO_MARK         equ     $7FF0FFFF       ; no two high longs AND to this
VALUE_SIZE      equ     8

; A name. Its address is its variable's address.
        ram     0
SYMBOL_VALUE:   ds.l    2
SYMBOL_NEXT:    ds.l    1               ; in the same hash bucket
SYMBOL_IN_USE:  ds.b    1               ; only while SYMREUSE runs
SYMBOL_IS_STRING: ds.b  1
SYMBOL_NAME:                            ; as listed, ended by 0
        endram
MAX_NAME        equ     31
BUCKETS         equ     256

        ram     0
ARRAY_VECTOR_COUNT: ds.l 1              ; 0 for a matrix, so that one test checks a lone subscript
ARRAY_RANK:     ds.w    1
ARRAY_ROWS:     ds.w    1
ARRAY_COLUMNS:  ds.w    1
ARRAY_COUNT:    ds.w    1
ARRAY_CAPACITY: ds.w    1               ; the largest count so far
ARRAY_DATA:
        endram
MAX_ELEMENTS    equ     8191

; A string. A constant has only the length and the text.
STRING_CAPACITY equ     -8              ; the largest dimension so far
STRING_DIMENSION equ    -4
STRING_LENGTH   equ     0               ; negative while undefined
STRING_TEXT     equ     4
DEFAULT_DIMENSION equ   72
MAX_STRING      equ     65535

; A line of the program.
        ram     0
LINE_NEXT:      ds.l    1
LINE_NUMBER:    ds.l    1               ; 0 for an immediate line
LINE_NEW_NUMBER: ds.w   1               ; only while renumbering
LINE_TEXT:      ds.w    1               ; offset of the text, which follows the code
LINE_KIND:      ds.w    1
LINE_CODE:
        endram
MAX_LINE_NUMBER equ     65535
END_NUMBER      equ     MAX_LINE_NUMBER+1

; Kinds of line, for those who search or indent the program.
INDENTS_AFTER   equ     6               ; bit numbers
OUTDENTS_BEFORE equ     7
OPENS           equ     1<<INDENTS_AFTER
CLOSES          equ     1<<OUTDENTS_BEFORE
PLAIN_LINE      equ     0
DATA_LINE       equ     1
IMAGE_LINE      equ     2
REMARK_LINE     equ     3
IF_LINE         equ     4|OPENS
ELSE_LINE       equ     4|OPENS|CLOSES
END_IF_LINE     equ     4|CLOSES
DO_LINE         equ     5|OPENS
EXIT_LINE       equ     5|OPENS|CLOSES
LOOP_LINE       equ     5|CLOSES
FOR_LINE        equ     6|OPENS
NEXT_LINE       equ     6|CLOSES
SUB_LINE        equ     7|OPENS
END_SUB_LINE    equ     7|CLOSES

; Marks in a line's text. Every other byte stands for itself.
TEXT_END        equ     0
TEXT_KEYWORD    equ     1               ; then a byte: its place in `keywords`
TEXT_NAME       equ     2               ; then four bytes: the symbol
TEXT_LINK       equ     3               ; then two bytes: the offset in the line of a link
TEXT_QUOTE      equ     4               ; then a byte that is no mark

; A link: an operand that leads to another line.
        ram     0
LINK_TARGET:    ds.l    1               ; 0 until it has been looked up
LINK_CHAIN:     ds.l    1               ; the link that was looked up before this one
LINK_NUMBER:    ds.w    1
LINK_SIZE:
        endram

; A frame of the control stack.
        ram     0
FRAME_KIND:     ds.w    1
FRAME_DETAIL:   ds.w    1               ; FOR: 0 if limit and step are integers. GOSUB: the mask of its ON unit
FRAME_LINE:     ds.l    1               ; the run goes on after this line
FRAME_VARIABLE: ds.l    1               ; FOR, LOCAL
FRAME_VALUE:    ds.l    2               ; FOR: the limit. LOCAL: the hidden value
FRAME_STEP:     ds.l    2
FRAME_SIZE:
        endram
FOR_FRAME       equ     0
GOSUB_FRAME     equ     1
DO_FRAME        equ     2
CALL_FRAME      equ     3
LOCAL_FRAME     equ     4
BOTTOM_FRAME    equ     5

; An argument of a handler, on the CPU's stack.
        ram     0
ARGUMENT_FLAGS: ds.b    1
ARGUMENT_SEPARATOR: ds.b 1
ARGUMENT_VALUE: ds.l    2
ARGUMENT_VARIABLE: ds.l 1
ARGUMENT_SIZE:
        endram
IS_STRING       equ     0               ; bit numbers in the flags
IS_NAME         equ     1               ; a variable by itself, which CALL passes by reference
NO_ARGUMENT     equ     0
NUMBER_ARGUMENT equ     1
STRING_ARGUMENT equ     2
ARRAY_ARGUMENT  equ     3
NOT_GIVEN       equ     -$80000000

; Conditions that ON can trap, most urgent first.
ON_SIZE         equ     0
ON_EOF          equ     1
ON_TIMEOUT      equ     2
ON_EOI          equ     3
ON_FULL         equ     4
ON_SRQ          equ     5
CONDITIONS      equ     6
