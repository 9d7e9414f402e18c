; Loading, storing, joining and comparing strings. A4 points to the top of the string stack.

; Operands: the length and the text.
op_string:
        move.w  (a5)+,d0
        move.w  d0,-(a4)
        move.l  a5,-(a4)
        addq.w  #1,d0
        andi.w  #$FFFE,d0
        adda.w  d0,a5
        next

op_string_variable:
        movea.w (a5)+,a1
        check_is_set
op_fetch_string:
        move.w  STRING_LENGTH(a1),-(a4)
        move.l  STRING_TEXT(a1),-(a4)
        next

push_empty:
        clr.w   -(a4)
        clr.l   -(a4)
        rts

; Puts a copy of a text that is outside the heap on the string stack.
; in:  A0 the text, D1.W its length
push_copy:
        bsr     allocate_string
        move.w  d1,-(a4)
        move.l  a1,-(a4)
        bra     copy_bytes

; Replaces the top string with a copy that may be changed.
make_private:
        move.w  STRING_LENGTH(a4),d1
        bsr     allocate_string
        movea.l STRING_TEXT(a4),a0
        move.l  a1,STRING_TEXT(a4)
        bra     copy_bytes

; Stores into the element whose address is on the stack.
op_store_string:
        movea.l (sp)+,a2
        bra     assign_string

op_let_string:
        movea.w (a5)+,a2
        st      SLOT_IS_SET(a2)

; Ends an operation by moving the top string into the descriptor at A2. It is copied, unless it
; has only just been made or is already there.
assign_string:
        move.w  STRING_LENGTH(a4),d1
        beq     .empty
        move.l  STRING_TEXT(a4),d0
        cmp.l   fresh_text,d0
        beq     .adopt
        movea.l STRING_TEXT(a2),a1
        cmpa.l  d0,a1
        beq     .measure
        cmp.w   STRING_LENGTH(a2),d1
        bne     .allocate
        cmpa.l  heap_start,a1
        bcs     .allocate
        cmpa.l  heap_end,a1
        bcc     .allocate
        movea.l d0,a0                   ; the old block fits exactly
        bsr     copy_bytes
        addq.l  #STRING_SIZE,a4
        next
.allocate:
        bsr     make_private
        move.l  STRING_TEXT(a4),d0
.adopt: move.l  #NO_TEXT,fresh_text
        move.l  d0,STRING_TEXT(a2)
.measure:
        move.w  STRING_LENGTH(a4),STRING_LENGTH(a2)
        addq.l  #STRING_SIZE,a4
        next
.empty: clr.l   STRING_TEXT(a2)
        bra     .measure

LEFT            equ     STRING_SIZE     ; where the left operand is on the string stack

op_concatenate:
        bsr     concatenate
        next

; If the left string fills the heap's last block, the right one is added to it there.
concatenate:
        move.w  STRING_LENGTH(a4),d2
        beq     .done
        move.w  LEFT+STRING_LENGTH(a4),d1
        beq     .only_right
        moveq   #0,d3
        move.w  d1,d3
        add.w   d2,d3
        bcs     error_string_too_long
        movea.l LEFT+STRING_TEXT(a4),a1
        cmpa.l  last_text,a1
        bne     .new_block
        cmp.w   BLOCK_LENGTH(a1),d1
        bne     .new_block
        lea     1(a1,d3.l),a0
        move.l  a0,d4
        andi.w  #$FFFE,d4
        cmp.l   arrays_start,d4
        bhi     .new_block
        move.l  d4,heap_end
        move.w  d3,BLOCK_LENGTH(a1)
        adda.l  d3,a1
        moveq   #0,d1
        move.w  d2,d1
        suba.l  d1,a1
        bra     .append
.new_block:
        move.w  d3,d1
        bsr     allocate_string
        movea.l LEFT+STRING_TEXT(a4),a0
        move.l  a1,LEFT+STRING_TEXT(a4)
        move.w  LEFT+STRING_LENGTH(a4),d1
        bsr     copy_bytes
        move.w  d2,d1
.append:
        movea.l STRING_TEXT(a4),a0
        bsr     copy_bytes
        move.w  d3,LEFT+STRING_LENGTH(a4)
.done:  addq.l  #STRING_SIZE,a4
        rts
.only_right:
        move.l  STRING_TEXT(a4),LEFT+STRING_TEXT(a4)
        move.w  d2,LEFT+STRING_LENGTH(a4)
        bra     .done

; Leaves the flags of a signed comparison.
op_compare_strings:
        movea.l (a4)+,a1
        move.w  (a4)+,d3
        movea.l (a4)+,a2
        move.w  (a4)+,d2
        move.w  d2,d1
        cmp.w   d3,d2
        bls     .shorter
        move.w  d3,d1
.shorter:
        moveq   #0,d0
        bra     .count
.byte:  cmpm.b  (a1)+,(a2)+
.count: dbne    d1,.byte
        bne     .differ
        cmp.w   d3,d2
        beq     .done
.differ:
        bcs     .less
        moveq   #1,d0
.done:  next
.less:  moveq   #-1,d0
        next
