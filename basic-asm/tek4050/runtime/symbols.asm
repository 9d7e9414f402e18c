; Names and their variables: DELETE, UBOUND and SYMREUSE.

; Finds a name, or adds it.
; in:  `name_buffer`; D1.W its length
; out: A0 the symbol
find_symbol:
        move.l  a2,-(sp)
        lea     name_buffer,a0
        moveq   #0,d2
.hash:  move.b  (a0)+,d0
        beq     .hashed
        rol.b   #3,d2
        add.b   d0,d2
        bra     .hash
.hashed:
        move.b  -2(a0),d3
        lsl.w   #2,d2
        lea     buckets,a2
        adda.w  d2,a2
        move.l  (a2),d0
.try:   beq     .add
        movea.l d0,a0
        lea     SYMBOL_NAME(a0),a0
        lea     name_buffer,a1
        move.w  d1,d2
.compare:
        cmpm.b  (a0)+,(a1)+
        dbne    d2,.compare
        movea.l d0,a0
        beq     .done
        move.l  SYMBOL_NEXT(a0),d0
        bra     .try
.add:   moveq   #SYMBOL_NAME+1,d0
        add.w   d1,d0
        bsr     allocate
        move.l  #UNDEFINED,SYMBOL_VALUE(a0)
        move.l  (a2),SYMBOL_NEXT(a0)
        move.l  a0,(a2)
        clr.b   SYMBOL_IN_USE(a0)
        cmpi.b  #'$',d3
        seq     SYMBOL_IS_STRING(a0)
        lea     SYMBOL_NAME(a0),a1
        lea     name_buffer,a2
.copy:  move.b  (a2)+,(a1)+
        bne     .copy
.done:  movea.l (sp)+,a2
        rts

; Frees what a variable holds.
; in:  A0 the variable. Keeps every register
undefine:
        move.l  a0,-(sp)
        cmpi.l  #ARRAY,(a0)
        beq     .array
        cmpi.l  #STRING,(a0)
        bne     .done
        movea.l 4(a0),a0
        subq.l  #-STRING_CAPACITY,a0
        bra     .release
.array: movea.l 4(a0),a0
.release:
        bsr     release
.done:  movea.l (sp)+,a0
        move.l  #UNDEFINED,(a0)
        rts

; operands: names, ended by 0
op_delete:
        move.l  (a5)+,d0
        beq     op_next_line
        movea.l d0,a0
        bsr     resolve_variable
        bsr     undefine
        bra     op_delete

undefine_all:
        lea     buckets,a1
        move.w  #BUCKETS-1,d1
.bucket:
        move.l  (a1)+,d0
.symbol:
        beq     .next
        movea.l d0,a0
        bsr     undefine
        move.l  SYMBOL_NEXT(a0),d0
        bra     .symbol
.next:  dbra    d1,.bucket
        rts

function_ubound:
        bsr     take_argument
        sne     d4
        move.l  d0,d2
        movea.l d1,a2
        move.l  argument_variable,d5
        bsr     next_integer
        move.l  d0,d3                   ; 1 or 2: a bound. -1: the size. -2: the largest size so far
        beq     out_of_domain
        addq.l  #2,d0
        cmpi.l  #4,d0
        bhi     out_of_domain
        tst.b   d4
        bne     .string
        cmpi.l  #ARRAY,d2
        beq     .array
        moveq   #1,d0
        tst.w   d3
        bmi     .whole
.is_defined:
        moveq   #-1,d0
        cmpi.l  #UNDEFINED,d2
        bne     .whole
.zero:  moveq   #0,d0
.whole: jmp     float_from_long

.array: moveq   #0,d0
        move.w  ARRAY_CAPACITY(a2),d0
        addq.w  #1,d3
        bmi     .whole
        move.w  ARRAY_COUNT(a2),d0
        tst.w   d3
        beq     .whole
        move.w  ARRAY_ROWS(a2),d0
        subq.w  #2,d3
        beq     .whole
        move.w  ARRAY_COLUMNS(a2),d0
        tst.l   ARRAY_VECTOR_COUNT(a2)
        beq     .whole
        bra     .is_defined

.string:
        cmpi.l  #UNDEFINED,d2
        beq     .zero
        tst.w   d3
        bmi     .dimension
        tst.l   STRING_LENGTH(a2)
        bpl     .is_defined
        movem.l .only_dimensioned(pc),d0-d1
        rts
.dimension:
        move.l  STRING_LENGTH(a2),d0
        tst.l   d5
        beq     .whole                  ; a constant
        move.l  STRING_DIMENSION(a2),d0
        addq.w  #1,d3
        beq     .whole
        move.l  STRING_CAPACITY(a2),d0
        bra     .whole
.only_dimensioned:
        df64    -0.2

; CALL "SYMREUSE"[,bytes]: frees the names that have no value, and that no line or frame mentions.
call_symreu:
        lea     immediate_line,a2
        cmpa.l  current_line,a2
        bne     .program
        bsr     keep_names_of_line
.program:
        lea     program_head,a2
.line:  movea.l (a2),a2
        tst.w   LINE_NUMBER+2(a2)
        beq     .frames
        bsr     keep_names_of_line
        bra     .line
.frames:
        bsr     keep_names_of_frames
        bsr     free_unkept_names
        tst.w   arguments_left
        beq     keep_names_of_line.done
        bsr     next_number_target
        bsr     store_integer
        bra     no_more_arguments

; in:  A2 the line
keep_names_of_line:
        movea.l a2,a0
        adda.w  LINE_TEXT(a2),a0
.name:  moveq   #TEXT_NAME,d1
        bsr     find_text_mark
        bne     .done
        bsr     read_symbol
        st      SYMBOL_IN_USE(a1)
        bra     .name
.done:  rts

keep_names_of_frames:
        movea.l control_top,a2
.frame: move.w  (a2),d0
        cmpi.w  #BOTTOM_FRAME,d0
        beq     .done
        movea.l FRAME_VARIABLE(a2),a1
        cmpi.w  #FOR_FRAME,d0
        beq     .variable
        cmpi.w  #LOCAL_FRAME,d0
        bne     .next
        movea.l a1,a0
        bsr     .referent
        lea     FRAME_VALUE(a2),a0
        bsr     .referent
        movea.l FRAME_VARIABLE(a2),a1
.variable:
        bsr     .keep
.next:  lea     FRAME_SIZE(a2),a2
        bra     .frame
.referent:
        cmpi.l  #REFERENCE,(a0)+
        bne     .done
        movea.l (a0),a1
.keep:  cmpa.l  heap_top,a1
        bhs     .done                   ; a hidden value has no name
        st      SYMBOL_IN_USE(a1)
.done:  rts

; out: D0.L the bytes freed
free_unkept_names:
        moveq   #0,d0
        lea     buckets,a2
        move.w  #BUCKETS-1,d1
.bucket:
        movea.l a2,a1
.symbol:
        tst.l   (a1)
        beq     .next
        movea.l (a1),a0
        tst.b   SYMBOL_IN_USE(a0)
        bne     .kept
        cmpi.l  #UNDEFINED,(a0)
        bne     .kept
        move.l  SYMBOL_NEXT(a0),(a1)
        add.l   BLOCK_SIZE-BLOCK_HEADER(a0),d0
        bsr     release
        bra     .symbol
.kept:  clr.b   SYMBOL_IN_USE(a0)
        lea     SYMBOL_NEXT(a0),a1
        bra     .symbol
.next:  addq.l  #4,a2
        dbra    d1,.bucket
        rts
