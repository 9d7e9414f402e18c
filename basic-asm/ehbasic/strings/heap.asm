; The string heap. Blocks are added at its end, and a variable's text is always the start of a
; block of its own. A descriptor on the string stack may point anywhere, even into a block.

; Adds a block to the heap.
; in:  D1.W the length of its text
; out: A1 the text. Changes D4.
allocate_string:
        moveq   #0,d4
        move.w  d1,d4
        addq.l  #BLOCK_HEADER+1,d4
        andi.w  #$FFFE,d4
        movea.l heap_end,a1
        add.l   a1,d4
        cmp.l   arrays_start,d4
        bhi     .full
        move.l  d4,heap_end
        clr.l   (a1)+
        move.w  d1,(a1)+
        move.l  a1,last_text
        move.l  a1,fresh_text
        rts
.full:  sub.l   a1,d4
        bsr     make_room
        bra     allocate_string

; Makes sure that D4.L bytes are free. Keeps every register.
make_room:
        bsr     .test
        bcc     .done
        bsr     collect_strings
        bsr     .test
        bcs     error_out_of_memory
.done:  rts
.test:  move.l  d0,-(sp)
        move.l  arrays_start,d0
        sub.l   heap_end,d0
        cmp.l   d4,d0
        movem.l (sp)+,d0
        rts

; Slides the texts that are in use to the start of the heap, in one pass over the variables and one
; over the heap. Keeps every register.
collect_strings:
        movem.l d0-d7/a0-a2,-(sp)
        moveq   #TYPE_STRING,d5
        lea     mark_owner(pc),a2
        move.l  heap_start,d3
        move.l  heap_end,d4
        bsr     for_each_value

        movea.l d3,a0                   ; reads the blocks
        movea.l d3,a1                   ; writes them
        move.l  d3,d5
        moveq   #0,d2
        move.l  d2,d6
        bsr     move_pending
        bra     .test
.block: move.l  (a0)+,d0                ; its owner
        moveq   #0,d1
        move.w  (a0)+,d1
        move.l  d1,d5
        addq.l  #1,d5
        andi.w  #$FFFE,d5
        add.l   a0,d5                   ; its end
        cmp.l   d5,d6
        bcs     .pending
        tst.l   d0
        beq     .next
        movea.l d0,a2
        move.w  STRING_LENGTH(a2),d1
        bra     .keep
.pending:
        lea     BLOCK_HEADER(a1),a2
        move.l  a2,d2
        sub.l   a0,d2
        bsr     move_pending
.keep:  clr.l   (a1)+
        move.w  d1,(a1)+
        tst.l   d0
        beq     .move
        movea.l d0,a2
        move.l  a1,STRING_TEXT(a2)
.move:  addq.l  #1,d1
        lsr.l   #1,d1
        cmpa.l  a0,a1
        bne     .count
        adda.l  d1,a1
        adda.l  d1,a1
        bra     .next
.word:  move.w  (a0)+,(a1)+
.count: dbra    d1,.word
.next:  movea.l d5,a0
.test:  cmpa.l  d4,a0
        bcs     .block
        move.l  a1,heap_end
        movem.l (sp)+,d0-d7/a0-a2

forget_last_block:
        move.l  #NO_TEXT,last_text
        move.l  #NO_TEXT,fresh_text
        rts

; Writes a variable's address in its block. Machine code may have pointed it anywhere, so this
; checks that there is a block.
; in:  A0 the descriptor, D3.L and D4.L the heap's ends
mark_owner:
        move.l  (a0)+,d0
        move.w  (a0)+,d1
        cmp.l   d3,d0
        bls     .done
        cmp.l   d4,d0
        bcc     .done
        btst    #0,d0
        bne     .done
        exg     d0,a0
        cmp.w   BLOCK_LENGTH(a0),d1
        bhi     .foreign
        tst.l   BLOCK_OWNER(a0)
        bne     .foreign
        move.l  d0,BLOCK_OWNER(a0)
        subq.l  #STRING_SIZE,BLOCK_OWNER(a0)
.foreign:
        movea.l d0,a0
.done:  rts

; Moves the descriptors on the string stack that point into one block, and finds the next that matters.
; in:  D6.L and D5.L the range of addresses to move, D2.L by how much
; out: D6.L the lowest address above the range that any points to. Changes D3, D7 and A2.
move_pending:
        moveq   #NO_TEXT,d7
        movea.l a4,a2
        bra     .test
.string:
        move.l  STRING_TEXT(a2),d3
        cmp.l   d5,d3
        bcc     .later
        cmp.l   d6,d3
        bcs     .next
        add.l   d2,STRING_TEXT(a2)
        bra     .next
.later: cmp.l   d7,d3
        bcc     .next
        move.l  d3,d7
.next:  addq.l  #STRING_SIZE,a2
.test:  cmpa.l  #string_stack,a2
        bcs     .string
        move.l  d7,d6
        rts
