; SEARCH, TABLE and TRIM.

SEARCH_BAD_RULES equ    99
TABLE_TOO_SHORT equ     102
TABLE_IS_TARGET equ     103

function_search:
        jsr     next_string
        movea.l a0,a2
        move.l  d0,d7
        jsr     next_string
        movea.l a0,a3                   ; the rules, up to A4
        lea     (a0,d0.l),a4
        lsr.l   #1,d0
        bls.s   .bad                    ; an odd length, or none
        moveq   #0,d1
.check: cmp.b   (a0),d1
        bhi.s   .bad
        move.b  (a0)+,d1
        cmpa.l  a4,a0
        blo.s   .check
        jsr     next_integer
        bgt.s   .character
        moveq   #1,d0
.character:
        cmp.l   d7,d0
        bhi     float_zero
        move.b  -1(a2,d0.l),d1
        movea.l a3,a0
.range: cmp.b   (a0)+,d1
        blo.s   .next
        cmp.b   (a0)+,d1
        bls     float_from_long
        cmpa.l  a4,a0
        blo.s   .range
.next:  addq.l  #1,d0
        bra.s   .character
.bad:   moveq   #SEARCH_BAD_RULES,d0
        jmp     basic_error

function_table:
        jsr     next_string
        movea.l a0,a2
        move.l  d0,d7
        jsr     next_string
        move.l  d0,d6
        moveq   #TABLE_IS_TARGET,d0
        move.l  argument_variable,d1
        beq.s   .translate
        cmp.l   assigned_string,d1
        beq.s   .error
.translate:
        moveq   #0,d1
        bra.s   .count
.character:
        moveq   #TABLE_TOO_SHORT,d0
        move.b  (a2)+,d1
        cmp.l   d6,d1
        bhs.s   .error
        move.b  (a0,d1.w),d0
        jsr     append_byte
.count: dbra    d7,.character
        rts
.error: jmp     basic_error

function_trim:
        jsr     next_string
        lea     (a0,d0.l),a1
        moveq   #' ',d1
        bra.s   .count
.leading:
        cmp.b   (a0),d1
        bne.s   .trailing
        addq.l  #1,a0
.count: dbra    d0,.leading
        rts
.trailing:
        cmp.b   -(a1),d1
        beq.s   .trailing
        move.l  a1,d0
        sub.l   a0,d0
        addq.l  #1,d0
        jmp     append_text
