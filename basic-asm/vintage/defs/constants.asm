; Characters, limits and codes.

CTRL_C                  equ     $03
CTRL_D                  equ     $04
BACKSPACE               equ     $08
TAB                     equ     $09
LF                      equ     $0A
CR                      equ     $0D     ; also ends every stored line, which cannot hold one
CTRL_U                  equ     $15
ESCAPE                  equ     $1B
QUOTE                   equ     $22
DELETE                  equ     $7F

SIGN_BIT                equ     $80     ; of a number's top byte; the hidden bit, once it is unpacked
EXPONENT_OF_ONE         equ     127
EXPONENT_OF_HALF        equ     126     ; the exponent at which a mantissa is a plain fraction
STRING_TAG              equ     $FF     ; in place of an exponent, on the value stack

LONGEST_STRING          equ     255
LONGEST_LINE            equ     255
ZONE_WIDTH              equ     14
DEFAULT_ARRAY_SIZE      equ     11
JUMPS_PER_BREAK_CHECK   equ     32

VALUE_STACK_SIZE        equ     64
COMPILER_STACK_SIZE     equ     64
STACK_RESERVE           equ     56      ; of the CPU's stack, for leaf routines and the user's interrupts
NAME_CHAINS             equ     32      ; and as many again for constants
BIG_CAPACITY            equ     64
DECIMAL_PLACES          equ     12      ; digits worked out for a number that is printed

; How two values compare. An operator is the set of the outcomes that make it true.
LESS                    equ     %001
EQUAL                   equ     %010
GREATER                 equ     %100

; Slots. To the compiler, slot 0 means the accumulator.
SCRATCH_SLOT            equ     0
LAST_TEMPORARY_SLOT     equ     24
ZERO_SLOT               equ     25
ONE_SLOT                equ     26
LONGEST_SLOT            equ     27      ; holds LONGEST_STRING
FIRST_FREE_SLOT         equ     28
CONSTANT_SLOT_LIMIT     equ     176     ; later constants go into the code
VARIABLE_SLOT_LIMIT     equ     224     ; the rest are for loop variables and parameters

; What a control record has in place of a loop variable's slot.
GOSUB_RECORD            equ     0
DEAD_RECORD             equ     1

; The kind of a name.
KIND_INTEGER            equ     $01
KIND_ARRAY              equ     $02
KIND_FUNCTION           equ     $04
KIND_STRING             equ     $80

; What the interpreter is doing, which decides the place that an error names.
PHASE_PROMPT            equ     0
PHASE_RUNNING           equ     1
PHASE_LISTING           equ     2       ; storing a line that the host sends
PHASE_LOADING           equ     3       ; storing a line from the tape
PHASE_COMPILING_DIRECT  equ     $80
PHASE_COMPILING_PROGRAM equ     $81
