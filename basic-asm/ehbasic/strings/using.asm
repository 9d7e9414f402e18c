; USING$. The format and the result so far are on the string stack, and the place reached in the
; format is a word on the stack. Each value adds a copy of a piece of the format, with its group
; filled in.

FORMAT          equ     STRING_SIZE     ; where the format is on the string stack

; A value is spelt out in number_text, a digit to each place.
WHOLE_PLACES    equ     DIGITS+1
DECIMAL_PLACES  equ     8
using_point     equ     number_text+WHOLE_PLACES

op_using_begin:
        bsr     push_empty
        moveq   #0,d2
        bsr     find_group
        bcc     error_format
        clr.w   -(sp)
        next

op_using_end:
        addq.l  #2,sp
        move.l  STRING_TEXT(a4),FORMAT+STRING_TEXT(a4)
        move.w  STRING_LENGTH(a4),FORMAT+STRING_LENGTH(a4)
        addq.l  #STRING_SIZE,a4
        next

op_using_value:
        move.w  (sp),d2
        movem.l d6-d7,-(sp)
        move.w  d2,-(sp)
        bsr     spell_value
        moveq   #0,d5                   ; the piece's start
        move.w  (sp)+,d5
        move.l  d5,d2
        bsr     find_group
        move.l  d2,d6
        sub.l   d5,d6                   ; the group's start and end in the piece
        movea.l d3,a6
        suba.l  d5,a6
        move.w  d3,8(sp)
        move.l  d3,-(sp)
        move.l  d3,d2
        bsr     find_group
        move.l  (sp)+,d3
        tst.b   d4
        bne     .piece
        move.w  FORMAT+STRING_LENGTH(a4),d3     ; the last group takes the rest, and the next value starts over
        clr.w   8(sp)
.piece: sub.w   d5,d3
        add.l   FORMAT+STRING_TEXT(a4),d5
        move.w  d3,-(a4)
        move.l  d5,-(a4)
        bsr     make_private
        movea.l STRING_TEXT(a4),a1
        lea     0(a1,a6.l),a2
        adda.l  d6,a1
        bsr     fill_group
        bsr     concatenate
        movem.l (sp)+,d6-d7
        next

; Finds a run of special characters with a place for a digit in it.
; in:  D2.L where in the format to begin
; out: carry and D4.B set if there is one; D2.L its start, D3.L its end. Changes D0, D1 and A0.
find_group:
        movea.l FORMAT+STRING_TEXT(a4),a0
        moveq   #0,d1
        move.w  FORMAT+STRING_LENGTH(a4),d1
        move.l  d2,d3
        sf      d4
        bra     .test
.character:
        move.b  0(a0,d3.l),d0
        bsr     is_digit_place
        bne     .other
        st      d4
        bra     .next
.other: cmpi.b  #'+',d0                 ; + , - . are consecutive
        bcs     .plain
        cmpi.b  #'.',d0
        bls     .next
.plain: tst.b   d4
        bne     .done
        move.l  d3,d2
        addq.l  #1,d2
.next:  addq.l  #1,d3
.test:  cmp.l   d1,d3
        bcs     .character
.done:  move.b  d4,d0
        add.b   d0,d0
        rts

; out: Z set if D0.B is # or %
is_digit_place:
        cmpi.b  #'#',d0
        beq     .done
        cmpi.b  #'%',d0
.done:  rts

; Spells the accumulator out around using_point, to one place more than can be shown.
; out: D7.B its sign, as a character
spell_value:
        lea     number_text,a1
        moveq   #WHOLE_PLACES+DECIMAL_PLACES+DIGITS-1,d2
.clear: move.b  #'0',(a1)+
        dbra    d2,.clear
        moveq   #'+',d7
        bsr     promote
        beq     .done
        tst.l   d1
        bpl     .digits
        moveq   #'-',d7
.digits:
        bsr     significant_digits
        cmpi.w  #DIGITS,d2
        bge     error_function_call
        cmpi.w  #-DECIMAL_PLACES-1,d2
        blt     .done
        lea     using_point-1,a1
        suba.w  d2,a1
        lea     digit_text,a0
        moveq   #DIGITS,d1
        bra     copy_bytes
.done:  rts

; Rounds the spelt value. If that leaves nothing, it has no sign.
; in:  D2.L the decimal places in the group
; out: A0 just past the last place that counts
round_value:
        moveq   #DECIMAL_PLACES,d0
        cmp.l   d0,d2
        bcc     .limited
        move.l  d2,d0
.limited:
        lea     using_point,a0
        adda.w  d0,a0
        move.l  a0,d1
        cmpi.b  #'5',(a0)
        bcs     .rounded
.carry: move.b  #'0',(a0)
        addq.b  #1,-(a0)
        cmpi.b  #'9',(a0)
        bhi     .carry
.rounded:
        lea     number_text,a0
.look:  cmpi.b  #'0',(a0)+
        bne     .done
        cmpa.l  d1,a0
        bne     .look
        moveq   #'+',d7
.done:  movea.l d1,a0
        rts

; Puts the spelt value into a group.
; in:  A1 and A2 its ends, D7.B the sign
fill_group:
        movea.l a1,a6
.point: cmpi.b  #'.',(a6)
        beq     .found
        addq.l  #1,a6
        cmpa.l  a2,a6
        bne     .point
.found: moveq   #0,d2
        movea.l a6,a0
        bra     .counted
.decimal:
        move.b  (a0)+,d0
        bsr     is_digit_place
        bne     .counted
        addq.l  #1,d2
.counted:
        cmpa.l  a2,a0
        bne     .decimal
        bsr     round_value
        move.l  a6,-(sp)
        bsr     fill_decimals
        movea.l (sp)+,a6
        bsr     fill_whole_part
        ble     .done
.overflow:
        move.b  #'#',(a1)+
        cmpa.l  a2,a1
        bne     .overflow
.done:  rts

; in:  A6 and A2 the ends of the group's part from the point on, A0 the end of the digits
fill_decimals:
        move.l  a0,d1
        lea     using_point,a0
        bra     .test
.place: move.b  (a6),d0
        bsr     is_digit_place
        beq     .digit
        bsr     show_sign
        bra     .put
.digit: moveq   #'0',d0
        cmpa.l  d1,a0
        beq     .put
        move.b  (a0)+,d0
.put:   move.b  d0,(a6)+
.test:  cmpa.l  a2,a6
        bne     .place
        rts

; in:  A1 and A6 the ends of the group's part before the point
; out: the flags of the number of digits that found no place
fill_whole_part:
        lea     number_text,a0
        moveq   #WHOLE_PLACES+1,d2      ; becomes the digits to place, at least the units
.zero:  subq.l  #1,d2
        cmpi.b  #'0',(a0)+
        bne     .sized
        cmpi.w  #1,d2
        bne     .zero
        cmpa.l  a1,a6
        bne     .sized
        moveq   #0,d2                   ; unless the group begins with its point
.sized: lea     using_point,a0
        bra     .test
.place: move.b  -(a6),d0
        cmpi.b  #',',d0
        beq     .comma
        bsr     is_digit_place
        beq     .digit
        bsr     show_sign
        cmpi.b  #' ',d0
        bne     .put
.digit: subq.l  #1,d2
        bmi     .padding
        move.b  -(a0),d0
        bra     .put
.padding:
        cmpi.b  #'%',d0
        bne     .blank
        moveq   #'0',d0
        bra     .put
.comma: tst.l   d2
        bgt     .test
        cmpa.l  a1,a6
        beq     .blank
        cmpi.b  #'%',-1(a6)
        beq     .test
.blank: moveq   #' ',d0
.put:   move.b  d0,(a6)
.test:  cmpa.l  a1,a6
        bne     .place
        tst.l   d2
        rts

; in:  D0.B a character of a group
; out: D0.B what it shows, if it is a sign; otherwise the same
show_sign:
        cmpi.b  #'+',d0
        beq     .sign
        cmpi.b  #'-',d0
        bne     .done
        cmp.b   d0,d7
        beq     .done
        moveq   #' ',d0
        rts
.sign:  move.b  d7,d0
.done:  rts
