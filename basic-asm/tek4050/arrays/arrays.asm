; Operations on whole arrays. A vector counts as a matrix of one column.

ARRAYS_NO_MATRIX equ    12
ARRAYS_BAD_SHAPE equ    8
ARRAYS_BAD_TARGET equ   21
ARRAYS_BAD_PRODUCT equ  30
ARRAYS_UNDEFINED equ    36

; The rows and the columns, as one long.
ARRAY_SHAPE     equ     ARRAY_ROWS
        assert  ARRAY_COLUMNS == ARRAY_ROWS+2

        ram     using_ram_end
determinant:    ds.l    2
        assert  * <= $600
        endram

        include "elements.asm"
        include "sums.asm"
        include "matrices.asm"
        include "inverse.asm"

arrays_init:
        move.l  #UNDEFINED,determinant
        rts

; As next_array, for one whose elements are all needed.
next_defined_array:
        jsr     next_array

; Gives error 36 if any element of the array at A0 is undefined. Keeps every register.
require_elements:
        movem.l d0-d1/a0,-(sp)
        move.w  ARRAY_COUNT(a0),d0
        subq.w  #1,d0
        move.l  #UNDEFINED,d1
        lea     ARRAY_DATA-VALUE_SIZE(a0),a0
.next:  addq.l  #VALUE_SIZE,a0
        cmp.l   (a0),d1
        dbeq    d0,.next
        beq.s   arrays_undefined
        movem.l (sp)+,d0-d1/a0
        rts

; Takes the arguments of a statement of the form B=f(A).
; out: A2 the array B; A3 the array A
next_target_and_operand:
        jsr     next_array
        movea.l a0,a2
        jsr     next_array
        movea.l a0,a3
        rts

arrays_undefined:
        moveq   #ARRAYS_UNDEFINED,d0
        jmp     basic_error

arrays_bad_shape:
        moveq   #ARRAYS_BAD_SHAPE,d0
        jmp     basic_error
