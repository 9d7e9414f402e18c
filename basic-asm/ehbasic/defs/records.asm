; The layout of every record.

; A line: its text, its notes, and these fields. Its address is that of its end.
LINE_NUMBER     equ     -4
LINE_SIZE       equ     -6
LINE_CODE_SIZE  equ     -8
LINE_NOTES      equ     -10             ; offset from the text
LINE_LOWER_CASE equ     -12             ; a byte, set if a word looks like a keyword in lower case
LINE_FIELDS     equ     12
NO_LINE         equ     -1              ; the number of a direct line, and of the index's end

; A note on a line. A zero word follows the last.
        ram     0
NOTE_SLOT:      ds.w    1               ; the variable that a stretch of code assigns to, or NOTE_DATA
NOTE_START:     ds.w    1               ; offset in the line's code; for DATA, in its text
NOTE_END:       ds.w    1
NOTE_SIZE:
        endram
NOTE_DATA       equ     -1

; An entry of the line index.
        ram     0
INDEX_CODE:     ds.l    1
INDEX_LINE:     ds.l    1
INDEX_SIZE:
        endram
INDEX_SHIFT     equ     3

; The operand of a jump. Until it is linked, its distance leads to its own op_link.
        ram     0
JUMP_DISTANCE:  ds.l    1
JUMP_LINKER:    ds.w    1
JUMP_NUMBER:    ds.l    1
JUMP_CHAIN:     ds.l    1               ; the jump that was linked before it
JUMP_SIZE:
        endram

; A name's slot: eight bytes of value, and eight more at a fixed distance that say whose they are.
SLOT_SIZE       equ     8
SLOT_IS_SET     equ     6               ; of an integer or a string
SLOT_COUNT      equ     4               ; of an array, after its address: its elements if it has one dimension, else 0
SLOT_PARAMETER  equ     4               ; of a function, after its body's address
SLOT_NAME       equ     $7000
SLOT_CHAIN      equ     SLOT_NAME+4
SLOT_KIND       equ     SLOT_NAME+6
BUCKETS         equ     251

; Before an array's first element. Below these is a long for each bound, the last dimension's highest.
ARRAY_RANK      equ     -2
ARRAY_TOTAL     equ     -6
ARRAY_HEADER    equ     6

; A string's descriptor.
        ram     0
STRING_TEXT:    ds.l    1
STRING_LENGTH:  ds.w    1
STRING_SIZE:
        endram

; Before a text in the heap.
BLOCK_OWNER     equ     -6              ; 0 except while collecting
BLOCK_LENGTH    equ     -2
BLOCK_HEADER    equ     6

; A frame on the stack. GOSUB and DO have only the first two fields.
        ram     0
FRAME_TAG:      ds.w    1               ; a FOR's variable, or one of the tags below
FRAME_CODE:     ds.l    1
FRAME_SIZE:
FOR_BOUND:      ds.l    1               ; a variable below this, as stored, surely goes round again
FOR_STEP:       ds.l    2
FOR_LIMIT:      ds.l    2
FOR_SIZE:
        endram
TAG_BYTE        equ     7               ; of a number in memory: 0 if it is whole
FRAME_GOSUB     equ     0
FRAME_DO        equ     -1
FRAME_BOTTOM    equ     -2

; A call of a DEF function, on the stack.
        ram     0
CALL_OUTER:     ds.l    1
CALL_PARAMETER: ds.w    1
CALL_SAVED:     ds.l    1               ; its value outside; for a string, where on the string stack that is
CALL_RETURN:    ds.l    1
CALL_SIZE:
        endram

; A keyword.
        ram     0
KEYWORD_TEXT:       ds.b    8
KEYWORD_STATEMENT:  ds.w    1           ; the routine that compiles it as a statement, or 0
KEYWORD_FUNCTION:   ds.w    1           ; and as an operand
KEYWORD_OP:         ds.w    1           ; for that routine: mostly an operation, or an operator's forms
KEYWORD_TOKEN:      ds.w    1
KEYWORD_SIZE:
        endram
KEYWORD_SHIFT   equ     4

; An operator's operations, by where the right operand is.
        ram     0
FORM_STACK:     ds.w    1
FORM_VARIABLE:  ds.w    1
FORM_INTEGER:   ds.w    1
FORM_CONSTANT:  ds.w    1
FORM_SMALL:     ds.w    1
        endram
