; The layouts of records.

; A program line. The lines lie in order, and a LINE_SIZE of 0 ends them.
        ram     0
LINE_SIZE:              ds      1       ; of the text, with its CR
LINE_NUMBER:            ds      2
LINE_CODE:              ds      2       ; valid while the program is compiled
LINE_DATA:              ds      1       ; where in the text the DATA items start, or 0
LINE_TEXT:
        endram

; A name or a constant, in a hash chain. Compiled code refers to the body.
        ram     0
NAME_LINK:              ds      2
NAME_KEY:               ds      4       ; two letters, a digit and the kind; or a constant's value
NAME_BODY:
        endram
KEY_SIZE                equ     NAME_BODY-NAME_KEY

; A number in an array.
        ram     0
NUMBER_0:               ds      1
NUMBER_1:               ds      1
NUMBER_E:               ds      1
NUMBER_2:               ds      1
ELEMENT_SIZE:
        endram

; The body of a numeric variable.
        ram     0
SCALAR_SLOT:            ds      1       ; or 0, and only then is there a value here
SCALAR_VALUE:           ds      ELEMENT_SIZE
SCALAR_SIZE:
        endram

; A string in an array, or the body of a string variable.
        ram     0
STRING_TEXT:            ds      2
STRING_LENGTH:          ds      1
STRING_SIZE:
        endram

; The body of an array. The size of each dimension is a word, just below the elements.
        ram     0
ARRAY_BASE:             ds      2
ARRAY_LENGTH:           ds      2       ; 0 unless the rank is 1
ARRAY_ROWS:             ds      1       ; 0 unless the rank is 2 and both sizes fit a byte
ARRAY_COLUMNS:          ds      1
ARRAY_RANK:             ds      1       ; 0 before DIM
ARRAY_SIZE:
        endram

; The body of a function.
        ram     0
FUNCTION_PARAMETERS:    ds      1       ; 0 before DEF
FUNCTION_CODE:          ds      2
FUNCTION_SIZE:
        endram

; What follows the text of a block in the string heap.
        ram     0
TRAILER_LENGTH:         ds      1
TRAILER_OWNER:          ds      2       ; the string that it was last assigned to; high byte 0 if none
TRAILER_SIZE:
        endram

; A reference to a line, waiting to be linked.
        ram     0
FIXUP_SITE:             ds      2       ; a word of code, which for now points at the line number's digits
FIXUP_KIND:             ds      1       ; TOKEN_TO, TOKEN_SUB or TOKEN_RESTORE
FIXUP_SIZE:
        endram
