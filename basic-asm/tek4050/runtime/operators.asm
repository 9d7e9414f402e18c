; Arithmetic, relations and logic. Each works on integers if it can, and else leaves it to `maths/`.

CONSTANT_ENTRY  equ     -6
VARIABLE_ENTRY  equ     -22

; Starts a dyadic operation, with x in D0:D1 and y in D2:D3. At its label x was pushed and y has just been
; worked out. At the two other entries, x has just been worked out and y is the operand.
dyadic  macro   operation
variable_entry\@:
        movea.l (a5)+,a0
        move.l  (a0)+,d2
        move.l  (a0),d3
        cmp.l   d6,d2
        blt.s   operands_ready\@
        bsr.w   resolve_y
        bra.s   operands_ready\@
constant_entry\@:
        move.l  (a5)+,d2
        move.l  (a5)+,d3
        bra.s   operands_ready\@
        assert  variable_entry\@-*==VARIABLE_ENTRY && constant_entry\@-*==CONSTANT_ENTRY
\operation:
        move.l  d0,d2
        move.l  d1,d3
        move.l  (sp)+,d0
        move.l  (sp)+,d1
operands_ready\@:
        endm

; Leaves an operation to a routine of `maths/`.
by_floats macro routine
        lea     \routine,a1
        bra     apply_dyadic
        endm

resolve_y:
        cmpi.l  #REFERENCE,d2
        bne     .done
        movea.l d3,a0
        move.l  (a0)+,d2
        move.l  (a0),d3
        bra     resolve_y
.done:  rts

; Makes floats of x and y. If one is an array, it carries out the whole statement instead of returning.
; in:  A1 the routine for a pair of elements, which is kept
make_floats:
        cmp.l   d7,d0
        bne     .x_ready
        move.l  d1,d0
        jsr     float_from_long
.x_ready:
        cmp.l   d7,d2
        bne     .y_ready
        move.l  d0,d2
        move.l  d3,d0
        move.l  d1,d3
        jsr     float_from_long
        exg     d0,d2
        exg     d1,d3
.y_ready:
        cmp.l   d6,d0
        bge     operate_on_arrays
        cmp.l   d6,d2
        bge     operate_on_arrays
        rts

; in:  A1 a routine of `maths/`
apply_dyadic:
        cmp.l   d7,d0
        beq     .convert
        cmp.l   d7,d2
        beq     .convert
        cmp.l   d6,d0
        bge     .convert
        cmp.l   d6,d2
        bge     .convert
        jsr     (a1)
        dispatch
.convert:
        bsr     make_floats
        jsr     (a1)
        dispatch

; operand: a function of `maths/`
op_apply:
        movea.l (a5)+,a1
apply_monadic:
        moveq   #0,d2
        moveq   #0,d3
        bra     apply_dyadic

        dyadic  op_add
        both_integers
        bne     .floats
        add.l   d3,d1
        bvs     .too_large
        dispatch
.too_large:
        sub.l   d3,d1
.floats:
        by_floats float_add

        dyadic  op_subtract
        both_integers
        bne     .floats
        sub.l   d3,d1
        bvs     .too_large
        dispatch
.too_large:
        add.l   d3,d1
.floats:
        by_floats float_sub

        dyadic  op_multiply
        both_integers
        bne     .floats
        movea.w d3,a0
        cmpa.l  d3,a0
        beq     .short_y
        exg     d1,d3
        movea.w d3,a0
        cmpa.l  d3,a0
        bne     .floats
.short_y:
        movea.w d1,a0
        cmpa.l  d1,a0
        bne     .long_x
        muls    d3,d1
        dispatch
.long_x:
        move.l  d1,d4                   ; x is D4.W * 65536 + A0, both signed
        sub.l   a0,d4
        bvs     .floats
        swap    d4
        muls    d3,d4
        movea.w d4,a1
        cmpa.l  d4,a1
        bne     .floats
        swap    d4
        clr.w   d4
        move.w  a0,d5
        muls    d3,d5
        add.l   d5,d4
        bvs     .floats
        move.l  d4,d1
        dispatch
.floats:
        by_floats float_mul

; Divides integers if DIVS can, and else goes to the label.
; out: D4 the remainder and the quotient
try_division macro otherwise
        both_integers
        bne     \otherwise
        movea.w d3,a0
        cmpa.l  d3,a0
        bne     \otherwise
        tst.w   d3
        beq     \otherwise
        move.l  d1,d4
        divs    d3,d4
        bvs     \otherwise
        endm

        dyadic  op_divide
        try_division .floats
        swap    d4
        tst.w   d4
        bne     .floats
        swap    d4
        move.w  d4,d1
        ext.l   d1
        dispatch
.floats:
        by_floats float_div

        dyadic  op_mod
        try_division .floats
        swap    d4
        move.w  d4,d1
        ext.l   d1
        beq     .done
        eor.w   d3,d4                   ; the result has the divisor's sign
        bpl     .done
        add.l   d3,d1
.done:  dispatch
.floats:
        lea     float_mod,a1
apply_for_integer:
        bsr     make_floats
        jsr     (a1)
        bsr     prefer_integer
        dispatch

        dyadic  op_power
        lea     float_power,a1
        both_integers
        beq     apply_for_integer
        bra     apply_dyadic

        dyadic  op_angle
        by_floats float_angle

extremum macro  operation, keeps_x, routine
        dyadic  \operation
        both_integers
        bne     .floats
        cmp.l   d3,d1
        b\keeps_x .done
        move.l  d3,d1
.done:  dispatch
.floats:
        by_floats \routine
        endm

        extremum op_min,le,float_min
        extremum op_max,ge,float_max

        dyadic  op_and
        both_integers
        bne     .floats
        tst.l   d1
        beq     .done
        move.l  d3,d1
        beq     .done
        moveq   #1,d1
.done:  dispatch
.floats:
        lea     float_and,a1
        bra     apply_for_integer

        dyadic  op_or
        both_integers
        bne     .floats
        or.l    d3,d1
        beq     .done
        moveq   #1,d1
.done:  dispatch
.floats:
        lea     float_or,a1
        bra     apply_for_integer

relation macro  operation, holds
        dyadic  \operation
        move.l  d0,d4
        and.l   d2,d4
        cmp.l   exact_integers,d4
        bne     .floats
        cmp.l   d3,d1
        b\holds .true
.false: moveq   #0,d1
        dispatch
.true:  moveq   #1,d1
        dispatch
.floats:
        lea     .elements(pc),a1
        bsr     make_floats
        jsr     float_compare_fuzzy
        s\holds d1
        moveq   #INTEGER,d0
        tst.b   d1
        bne     .true
        bra     .false
.elements:
        jsr     float_compare_fuzzy
        s\holds d0
        bra     truth_as_float
        endm

        relation op_equal,eq
        relation op_unequal,ne
        relation op_less,lt
        relation op_greater,gt
        relation op_at_most,le
        relation op_at_least,ge

; in:  D0.B 0 or $FF
; out: D0:D1 0 or 1
truth_as_float:
        ext.w   d0
        ext.l   d0
        andi.l  #FLOAT_ONE,d0
        moveq   #0,d1
        rts

op_negate:
        cmp.l   d7,d0
        bne     .float
        neg.l   d1
        bvs     .float
        dispatch
.float: lea     float_neg,a1
        bra     apply_monadic

op_abs: cmp.l   d7,d0
        bne     .float
        tst.l   d1
        bmi     op_negate
        dispatch
.float: lea     float_abs,a1
        bra     apply_monadic

op_not: lea     float_not,a1
        cmp.l   d6,d0
        bge     apply_monadic
        bsr     to_truth
        seq     d1
        moveq   #1,d0
        and.l   d0,d1
        moveq   #INTEGER,d0
        dispatch

op_int: cmp.l   d7,d0
        beq     .done
        move.l  d0,d2
        add.l   d2,d2
        cmpi.l  #(FLOAT_ONE+(30<<20))*2,d2      ; 2^30 and above, or a mark
        bhs     .large
        jsr     float_floor_long
        move.l  d0,d1
        moveq   #INTEGER,d0
.done:  dispatch
.large: lea     float_floor,a1
        bra     apply_monadic
