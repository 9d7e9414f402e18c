; PRINT USING. The format is read once, from left to right. Each item reads it on to the
; next field that needs one, so whatever comes before a fault is printed.
;
; The caller opens the channel, then calls using_begin, using_number or using_string for each
; item, and using_end. These may change D0-D5, A0 and A1.

        include "defs.asm"
        include "format.asm"
        include "fields.asm"

; in:  A0 the format, D0.L its length
using_begin:
        tst.l   d0
        beq.s   .empty
        move.l  a0,using_next
        adda.l  d0,a0
        move.l  a0,using_limit
        move.l  #using_groups,using_group_top
        clr.l   using_column
        rts
.empty: moveq   #USING_EMPTY,d0
        bra.s   using_error

; in:  D0:D1 the item
using_number:
        movem.l d0-d1,-(sp)
        bsr     using_advance
        movem.l (sp)+,d0-d1
        move.b  using_field,d2
        cmp.b   #'D',d2
        beq.s   .numeric
        cmp.b   #'E',d2
        bne.s   using_wrong_item
.numeric:
        tst.w   using_fault
        bne.s   using_bad_field
        cmp.b   #'D',d2
        beq     using_decimal
        bra     using_scientific

; in:  A0 the item's text, D0.L its length
using_string:
        movem.l d0/a0,-(sp)
        bsr     using_advance
        movem.l (sp)+,d0/a0
        move.b  using_field,d2
        cmp.b   #'A',d2
        bne.s   using_wrong_item
        tst.w   using_fault
        beq     using_text
using_bad_field:
        move.w  using_fault,d0
        bra.s   using_error

; in:  D2.B the field that the format has come to
using_wrong_item:
        moveq   #USING_WRONG_TYPE,d0
        tst.b   d2
        beq.s   .too_many
        cmp.b   #'S',d2
        bne.s   using_error
.too_many:
        moveq   #USING_ITEMS_LEFT,d0
using_error:
        jmp     basic_error

using_end:
        bsr     using_advance
        move.b  using_field,d2
        beq     using_new_line
        moveq   #USING_NO_ITEM,d0
        cmp.b   #'S',d2
        bne.s   using_error
        rts

; Sends D0.B, and counts it unless it is a control character. Keeps every register.
using_put:
        cmp.b   #' ',d0
        blo.s   .control
        addq.l  #1,using_column
.send:  move.l  d0,-(sp)
        jsr     io_put_byte
        move.l  (sp)+,d0
        rts
.control:
        cmp.b   #'\r',d0
        bne.s   .send
        clr.l   using_column
        bra.s   .send

; Sends D1.W spaces, 0 or more. Changes D0 and D1.
using_spaces:
        moveq   #' ',d0

; Sends D0.B, D1.W times. Changes D1.
using_repeat:
        bra.s   .count
.again: bsr.s   using_put
.count: dbra    d1,.again
        rts

; Changes D0.
using_new_line:
        clr.l   using_column
        jmp     io_put_line_end
