; The heap: first fit from a list of free blocks in order of address, else from the top.

BLOCK_SIZE      equ     0               ; with this header
BLOCK_NEXT      equ     4               ; only in a free block
BLOCK_HEADER    equ     4
BLOCK_GRAIN     equ     8

; in:  D0.L bytes
; out: A0 their address. Changes only D0 too
allocate:
        movem.l d1/a1,-(sp)
        cmpi.l  #CONTROL_BOTTOM,d0
        bhs     memory_is_full
        addi.l  #BLOCK_HEADER+BLOCK_GRAIN-1,d0
        andi.w  #-BLOCK_GRAIN,d0
        lea     free_blocks,a0
.try:   movea.l a0,a1
        move.l  BLOCK_NEXT(a1),d1
        beq     .grow
        movea.l d1,a0
        move.l  (a0),d1
        sub.l   d0,d1
        blo     .try
        bne     .split
        move.l  BLOCK_NEXT(a0),BLOCK_NEXT(a1)
        bra     .done
.split: move.l  d1,(a0)
        adda.l  d1,a0
        bra     .done
.grow:  movea.l heap_top,a0
        move.l  a0,d1
        add.l   d0,d1
        cmp.l   control_top,d1
        bhi     memory_is_full
        move.l  d1,heap_top
.done:  move.l  d0,(a0)+
        movem.l (sp)+,d1/a1
        rts

memory_is_full:
        stop_with MSG_MEMORY

; in:  A0 what `allocate` gave. Keeps every register
release:
        movem.l d0-d1/a0-a2,-(sp)
        subq.l  #BLOCK_HEADER,a0
        lea     free_blocks,a1
.find:  move.l  BLOCK_NEXT(a1),d0       ; A2, A1 and D0 are three free blocks in a row
        beq     .found
        cmp.l   a0,d0
        bhi     .found
        movea.l a1,a2
        movea.l d0,a1
        bra     .find
.found: move.l  a1,d1
        add.l   (a1),d1
        cmp.l   a0,d1
        bne     .apart
        move.l  (a0),d1
        add.l   d1,(a1)
        movea.l a1,a0
        movea.l a2,a1
.apart: move.l  a0,d1
        add.l   (a0),d1
        cmp.l   heap_top,d1
        beq     .top
        move.l  a0,BLOCK_NEXT(a1)
        move.l  d0,BLOCK_NEXT(a0)
        cmp.l   d0,d1
        bne     .done
        movea.l d0,a1
        move.l  (a1),d1
        add.l   d1,(a0)
        move.l  BLOCK_NEXT(a1),BLOCK_NEXT(a0)
        bra     .done
.top:   move.l  a0,heap_top
        clr.l   BLOCK_NEXT(a1)
.done:  movem.l (sp)+,d0-d1/a0-a2
        rts

; in:  D0.L bytes
; out: A0 memory that lasts until the statement ends
scratch_space:
        addq.l  #4,d0
        bsr     allocate
        move.l  scratch_blocks,(a0)
        move.l  a0,scratch_blocks
        addq.l  #4,a0
        rts

release_scratch:
        move.l  scratch_blocks,d0
        beq     .done
        movea.l d0,a0
        move.l  (a0),scratch_blocks
        bsr     release
        bra     release_scratch
.done:  rts

function_memory:
        move.l  control_top,d0
        sub.l   heap_top,d0
        move.l  #free_blocks,d1
.block: movea.l d1,a0
        add.l   (a0),d0
        move.l  BLOCK_NEXT(a0),d1
        bne     .block
        jmp     float_from_long

; in:  A0 source, A1 destination, D0.W bytes
; out: A0 and A1 past them. Changes only D0 too
copy_bytes:
        lsr.w   #1,d0
        bcs     .one
        bra     .count
.two:   move.b  (a0)+,(a1)+
.one:   move.b  (a0)+,(a1)+
.count: dbra    d0,.two
        rts

; in:  A0 and A1 the start and the end
clear_memory:
        clr.b   (a0)+
        cmpa.l  a1,a0
        bne     clear_memory
        rts
