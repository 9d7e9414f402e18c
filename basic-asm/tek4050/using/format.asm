; Reading a format. In this file A0 is its next character, A1 its end, D1.W the count so far and
; D2.B the modifiers so far.

; Prints the format up to its next A, D or E field, or its end, and describes that in using_field.
using_advance:
        movea.l using_next,a0
        movea.l using_limit,a1
using_next_field:
        moveq   #1,d1
        moveq   #0,d2
using_next_character:
        bsr     using_read
        bcc.s   .ended
        bsr     using_read_count
        bcs.s   .counted
        move.l  a0,d5
        lea     using_characters-USING_ROW_SIZE(pc),a0
.find:  addq.l  #USING_ROW_SIZE,a0
        move.b  (a0),d3
        beq.s   .found
        cmp.b   d3,d0
        bne.s   .find
.found: move.b  1(a0),d3
        move.w  2(a0),d4
        movea.l d5,a0
        not.b   d3
        and.b   d2,d3
        bne.s   .bad_modifier
        jmp     using_advance(pc,d4.w)
.counted:
        beq.s   .bad_count
        btst    #USING_FREE,d2
        bne.s   .bad_modifier
        bset    #USING_COUNTED,d2
        beq.s   using_next_character
.bad_count:
        moveq   #USING_BAD_COUNT,d0
        bra     using_error
.ended: btst    #USING_COUNTED,d2
        bne.s   .bad_count
        tst.b   d2
        bne.s   .bad_modifier
        moveq   #0,d0
        bra     using_finish
.bad_modifier:
        moveq   #USING_BAD_MODIFIER,d0
        bra     using_error

; A character of a format, the modifiers that may stand before it, and what it does.
USING_ROW_SIZE  equ     4
using_character macro character, modifiers, action
        db      \character,\modifiers
        dw      \action-using_advance
        endm

USING_ANY       equ     $FF
USING_N         equ     1<<USING_COUNTED
USING_N_OR_F    equ     USING_N|1<<USING_FREE

using_characters:
        using_character 'D', USING_ANY, using_at_d
        using_character ',', USING_ANY, using_at_comma
        using_character 'A', USING_ANY, using_at_a
        using_character 'X', USING_N, using_at_x
        using_character '"', USING_N, using_at_quote
        using_character 'F', (1<<USING_FREE)-1, using_at_f
        using_character ' ', USING_ANY, using_next_character
        using_character '/', USING_N, using_at_slash
        using_character 'T', USING_N, using_at_t
        using_character '(', USING_N, using_at_group
        using_character ')', 0, using_at_group_end
        using_character 'S', 0, using_at_s
        using_character 'E', USING_ANY, using_at_e
        using_character 'L', USING_N, using_at_l
        using_character 'P', USING_N, using_at_p
        using_character '$', 0, using_at_dollar
        using_character '+', 1<<USING_DOLLAR, using_at_plus
        using_character '-', 1<<USING_DOLLAR, using_at_minus
        using_character 'C', (1<<USING_COMMAS)-1, using_at_c
        using_character '.', USING_ANY, using_at_point
        using_character 0, USING_ANY, using_at_unknown

using_at_dollar:
        bset    #USING_DOLLAR,d2
        bra     using_next_character
using_at_minus:
        bset    #USING_MINUS,d2
        bra     using_next_character
using_at_plus:
        bset    #USING_PLUS,d2
        bra     using_next_character
using_at_c:
        bset    #USING_COMMAS,d2
        bra     using_next_character
using_at_f:
        bset    #USING_FREE,d2
        bra     using_next_character

using_at_comma:
        tst.b   d2
        beq     using_next_character
        moveq   #USING_BAD_COMMA,d0
        bra     using_error
using_at_point:
        moveq   #USING_BAD_POINT,d0
        bra     using_error
using_at_unknown:
        moveq   #USING_UNKNOWN,d0
        bra     using_error

using_at_t:
        subq.l  #1,d1
        sub.l   using_column,d1
        bcc.s   using_at_x
        moveq   #USING_BAD_TAB,d0
        bra     using_error
using_at_p:
        moveq   #'\x0C',d0
        bra.s   using_at_x.send
using_at_l:
        moveq   #'\n',d0
        bra.s   using_at_x.send
using_at_x:
        moveq   #' ',d0
.send:  bsr     using_repeat
        bra     using_next_field

using_at_slash:
        bsr     using_new_line
        subq.w  #1,d1
        bne.s   using_at_slash
        bra     using_next_field

using_at_quote:
        move.l  a0,d5
.again: movea.l d5,a0
.next:  cmpa.l  a1,a0
        bhs.s   .open
        move.b  (a0)+,d0
        cmp.b   #'"',d0
        bne.s   .put
        cmpa.l  a1,a0
        bhs.s   .closed
        cmp.b   (a0),d0
        bne.s   .closed
        addq.l  #1,a0
.put:   bsr     using_put
        bra.s   .next
.closed:
        subq.w  #1,d1
        bne.s   .again
        bra     using_next_field
.open:  moveq   #USING_OPEN_TEXT,d0
        bra     using_error

using_at_group:
        move.l  a0,d5
        movea.l using_group_top,a0
        cmpa.w  #using_groups+USING_MAX_DEPTH*USING_GROUP_SIZE,a0
        beq.s   using_bad_group
        move.l  d5,(a0)+
        move.w  d1,(a0)+
        bra.s   using_at_group_end.go_on

using_at_group_end:
        jsr     check_break
        move.l  a0,d5
        movea.l using_group_top,a0
        cmpa.w  #using_groups,a0
        beq.s   using_bad_group
        subq.l  #USING_GROUP_SIZE,a0
        subq.w  #1,USING_GROUP_PASSES(a0)
        beq.s   .go_on
        move.l  USING_GROUP_START(a0),d5
        addq.l  #USING_GROUP_SIZE,a0
.go_on: move.l  a0,using_group_top
        movea.l d5,a0
        bra     using_next_field

using_bad_group:
        moveq   #USING_BAD_GROUP,d0
        bra     using_error

using_at_s:
        cmpa.l  a1,a0
        beq.s   using_finish
        moveq   #USING_EARLY_S,d0
        bra     using_error

; in:  D0.B S or 0
using_finish:
        cmpi.l  #using_groups,using_group_top
        bne.s   using_bad_group
        move.b  d0,using_field
        rts

using_at_a:
        bsr.s   using_at_item
        and.b   #~USING_N_OR_F&$FF,d2
        bne.s   using_field_modifier_is_bad
        rts

using_at_e:
        bsr.s   using_at_item
        and.b   #~(USING_N_OR_F|1<<USING_PLUS)&$FF,d2
        bne.s   using_field_modifier_is_bad
        cmp.w   #PRINT_DIGITS-1,d1
        bhi.s   using_field_count_is_bad
        rts

using_field_modifier_is_bad:
        move.w  #USING_BAD_MODIFIER,using_fault
        rts

using_field_count_is_bad:
        move.w  #USING_BAD_COUNT,using_fault
        rts

; in:  D0.B the field's letter
using_at_item:
        clr.w   using_fault
        move.b  d0,using_field
        move.b  d2,using_modifiers
        move.w  d1,using_count
        move.l  a0,using_next
        rts

using_at_d:
        bsr.s   using_at_item
        move.w  #USING_NO_POINT,using_decimals
        bsr.s   using_read
        bcc.s   .done
        cmp.b   #'.',d0
        bne.s   .done
        clr.w   using_decimals          ; the point stands alone unless D, nD or FD follows
        move.l  a0,using_next
        moveq   #1,d1
        bsr.s   using_read
        bcc.s   .done
        bsr.s   using_read_count
        bcs.s   .counted
        cmp.b   #'F',d0
        bne.s   .test
        moveq   #USING_FREE_DECIMALS,d1
        bsr.s   using_read
        bcs.s   .test
        bra.s   using_field_modifier_is_bad
.counted:
        beq.s   using_field_count_is_bad
        bsr.s   using_read
        bcc.s   using_field_count_is_bad
.test:  cmp.b   #'D',d0
        bne.s   .done
        move.w  d1,using_decimals
        move.l  a0,using_next
.done:  rts

; out: C set if the format has another character, and D0.B that one in upper case
using_read:
        cmpa.l  a1,a0
        bhs.s   .done
        move.b  (a0)+,d0
        cmp.b   #'a',d0
        blo.s   .done
        cmp.b   #'z',d0
        bhi.s   .found
        sub.b   #'a'-'A',d0
.found: move    #1,ccr
.done:  rts

; Reads a count, if the character just read starts one.
; in:  D0.B that character
; out: C set if so, and then D1.L the count, or Z set if it is out of range; changes D3 and D4
using_read_count:
        moveq   #-'0',d3
        add.b   d0,d3
        cmp.b   #10,d3
        bhs.s   .done
        subq.l  #1,a0
        moveq   #0,d1
        bra.s   .next
.digit: mulu    #10,d1
        add.w   d4,d1
        cmp.w   #USING_MAX_COUNT,d1
        bhi.s   .too_large
.next:  bsr     parse_digit
        bcs.s   .digit
.found: tst.w   d1
        ori     #1,ccr
.done:  rts
.too_large:
        moveq   #0,d1
        bra.s   .found
