; Characters, limits and codes.

CTRL_C          equ     $03
BEL             equ     $07
BACKSPACE       equ     $08
TAB             equ     $09
LF              equ     $0A
CR              equ     $0D             ; ends all text, since no line can hold one
DELETE          equ     $7F
CASE_BIT        equ     $20

LONGEST_LINE    equ     255
LONGEST_LISTED  equ     5*LONGEST_LINE+16       ; every `?` is listed as PRINT
NAME_LENGTH     equ     4
DEFAULT_WIDTH   equ     80
DEFAULT_ZONE    equ     14
NARROWEST       equ     16
WIDEST_ZONE     equ     127
BREAK_INTERVAL  equ     63              ; jumps between looks at the break key
RANDOM_SEED     equ     $9167937F
SUPERVISOR      equ     $2000           ; the SR under BASIC: every interrupt is allowed
CARRY_FLAG      equ     1
JMP_LONG        equ     $4EF9

; Numbers. A float is mantissa / 2^32 * 2^(exponent - BIAS).
BIAS            equ     128
WHOLE_EXPONENT  equ     BIAS+32         ; that of a float whose mantissa is its value
SIGN            equ     31              ; the bit of the tag
WHOLE_LIMIT     equ     $00800000       ; a variable holds smaller whole numbers as they are
UNSET           equ     $00800000       ; a float variable that does not exist yet
DIGITS          equ     7

; The kind of a name: a type, and perhaps one of the two bits.
TYPE_FLOAT      equ     0
TYPE_INTEGER    equ     1
TYPE_STRING     equ     2
TYPE_MASK       equ     3
ARRAY_BIT       equ     2
FUNCTION_BIT    equ     3

; What the compiler knows of an expression.
IS_NUMBER       equ     0
IS_STRING       equ     1
IS_DYNAMIC      equ     2               ; from USR: `value_type` will tell
STRING_VALUE    equ     $80             ; in `value_type`

; A relation is the set of outcomes that make it true.
LESS            equ     1
EQUAL           equ     2
GREATER         equ     4
ANY_OUTCOME     equ     LESS|EQUAL|GREATER

; Tokens below the keywords'. Printable characters stand for themselves.
TOKEN_STRING    equ     1               ; then its text and CR; 0 ends the line
TOKEN_GAP       equ     2               ; ends a hex number
TOKEN_SHIFT_LEFT  equ   3
TOKEN_SHIFT_RIGHT equ   4
TOKEN_JUNK      equ     5
FIRST_KEYWORD   equ     $80
OFFSET_DIGIT    equ     $40             ; DATA is followed by its text's offset: two digits to this base, plus this
