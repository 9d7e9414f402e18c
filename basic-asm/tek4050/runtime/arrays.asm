; Elements, DIM, and assignment to whole arrays.

; Reads an array's name from the code, and rounds the last subscript.
; out: A0 the array, D1.L the subscript less 1
find_array macro
        cmp.l   d7,d0
        beq     .rounded
        bsr     to_subscript
.rounded:
        movea.l (a5)+,a0
        cmpi.l  #ARRAY,(a0)+
        beq     .found
        bsr     resolve_array
.found: movea.l (a0),a0
        subq.l  #1,d1
        endm

; operand: the array's name
op_vector_element:
        find_array
        cmp.l   (a0),d1
        bhs     bad_subscript
fetch_element:
        lsl.l   #3,d1
        lea     ARRAY_DATA(a0,d1.l),a0
        move.l  (a0)+,d0
        move.l  (a0),d1
        dispatch

; in, out: A0 four bytes past a variable
resolve_array:
        subq.l  #4,a0
        bsr     resolve_variable
        cmpi.l  #ARRAY,(a0)+
        bne     bad_subscript
        rts

; Like to_integer, but an undefined value or an array is a bad subscript.
to_subscript:
        cmp.l   d6,d0
        blt     to_integer
bad_subscript:
        stop_with MSG_SUBSCRIPT

; The row was pushed.
; operand: the array's name
op_matrix_element:
        find_array
        tst.l   (a0)
        bne     bad_subscript
        moveq   #0,d2
        move.w  ARRAY_COLUMNS(a0),d2
        cmp.l   d2,d1
        bhs     bad_subscript
        move.l  d1,d3
        move.l  (sp)+,d0
        move.l  (sp)+,d1
        cmp.l   d7,d0
        beq     .row
        bsr     to_subscript
.row:   subq.l  #1,d1
        moveq   #0,d0
        move.w  ARRAY_ROWS(a0),d0
        cmp.l   d0,d1
        bhs     bad_subscript
        mulu    d2,d1
        add.l   d3,d1
        bra     fetch_element

; Notes the element just fetched as the target of an assignment.
op_push_element:
        move.l  a0,-(sp)
        dispatch

op_store_element:
        cmp.l   d6,d0
        bge     .marked
        movea.l (sp)+,a0
        move.l  d1,(a0)
        move.l  d0,-(a0)
        enter_next_line
.marked:
        cmpi.l  #ARRAY,d0
        bne     undefined_variable
bad_assignment:
        stop_with MSG_ASSIGNMENT

; A=number
; in:  A0 the variable, D0:D1 the number
fill_array:
        movea.l 4(a0),a0
        move.w  ARRAY_COUNT(a0),d2
        lea     ARRAY_DATA(a0),a0
        bsr     fill_elements
        bra     op_next_line

; in:  A0 elements, D2.W how many, D0:D1 the value
fill_elements:
        bra     .count
.fill:  move.l  d0,(a0)+
        move.l  d1,(a0)+
.count: dbra    d2,.fill
        rts

; A=B
; in:  A0 the variable, D1 the array to copy
copy_array:
        bsr     target_array
        movea.l d1,a1
        move.l  ARRAY_ROWS(a0),d0       ; and the columns
        cmp.l   ARRAY_ROWS(a1),d0
        bne     bad_assignment
        move.w  ARRAY_COUNT(a0),d2
        subq.w  #1,d2
        lea     ARRAY_DATA(a0),a0
        lea     ARRAY_DATA(a1),a1
.copy:  cmp.l   (a1),d6
        ble     undefined_variable
        move.l  (a1)+,(a0)+
        move.l  (a1)+,(a0)+
        dbra    d2,.copy
        bra     op_next_line

; in:  A0 a variable that is being assigned an array
; out: A0 its array
target_array:
        bsr     resolve_variable
        cmpi.l  #ARRAY,(a0)+
        bne     bad_assignment
        movea.l (a0),a0
        rts

; An operation has met a mark. An array is right only if the result is assigned at once.
; in:  D0:D1 x, D2:D3 y, each a float or a mark; A1 the routine for floats
operate_on_arrays:
        cmpi.l  #UNDEFINED,d0
        beq     undefined_variable
        cmpi.l  #UNDEFINED,d2
        beq     undefined_variable
        cmpi.l  #op_store,(a5)+
        bne     out_of_domain
        movea.l a1,a3
        movea.l (a5),a0
        bsr     resolve_variable
        cmpi.l  #ARRAY,(a0)+
        bne     out_of_domain
        movea.l (a0),a2
        bsr     .prepare
        bsr     .prepare
        jsr     array_operation
        bra     end_statement
.prepare:
        exg     d0,d2
        exg     d1,d3
        cmpi.l  #ARRAY,d0
        bne     float_elements.done
        movea.l d1,a0

; Turns an array's integers into floats, which are all that handlers know.
; in:  A0 the array. Keeps every register
float_elements:
        movem.l d0-d2/a0,-(sp)
        move.w  ARRAY_COUNT(a0),d2
        subq.w  #1,d2
        lea     ARRAY_DATA(a0),a0
.element:
        moveq   #INTEGER,d0
        cmp.l   (a0),d0
        bne     .next
        move.l  4(a0),d0
        jsr     float_from_long
        movem.l d0-d1,(a0)
.next:  addq.l  #VALUE_SIZE,a0
        dbra    d2,.element
        movem.l (sp)+,d0-d2/a0
.done:  rts

; operand: the name
op_dim_vector:
        bsr     to_dimension
        move.l  d1,d0
        moveq   #0,d1
        bra     op_dim_matrix.dimension

; The rows were pushed.
; operand: the name
op_dim_matrix:
        bsr     to_dimension
        move.l  d1,d3
        movem.l (sp)+,d0-d1
        bsr     to_dimension
        move.l  d1,d0
        move.l  d3,d1
.dimension:
        movea.l (a5)+,a0
        bsr     resolve_variable
        movea.l a0,a1
        bsr     dimension_array
        dispatch

; Like to_integer, for a size in DIM.
to_dimension:
        cmp.l   d6,d0
        bge     bad_dimension
        bsr     to_integer
        ble     bad_dimension
        rts

bad_dimension:
        stop_with MSG_DIMENSION

; Gives a variable a new shape, and keeps its elements in row order.
; in:  A1 the variable, D0.L rows, D1.L columns, or 0 for a vector
; out: A0 the array
dimension_array:
        move.l  d0,d3
        beq     bad_dimension
        move.l  d1,d4
        or.l    d1,d0
        cmpi.l  #MAX_ELEMENTS,d0
        bhi     bad_dimension
        move.l  d3,d5
        tst.w   d4
        beq     .counted
        mulu    d4,d5
        cmpi.l  #MAX_ELEMENTS,d5
        bhi     bad_dimension
.counted:
        moveq   #0,d2
        cmpi.l  #UNDEFINED,(a1)
        beq     .grow
        cmpi.l  #ARRAY,(a1)
        bne     bad_dimension
        movea.l 4(a1),a0
        move.w  ARRAY_CAPACITY(a0),d2
        cmp.w   d2,d5
        bls     .shape
.grow:  bsr     grow_array
.shape: move.w  d5,ARRAY_COUNT(a0)
        move.w  d3,ARRAY_ROWS(a0)
        moveq   #2,d0
        tst.w   d4
        beq     .vector
        moveq   #0,d5
        bra     .done
.vector:
        moveq   #1,d0
        moveq   #1,d4
.done:  move.w  d0,ARRAY_RANK(a0)
        move.w  d4,ARRAY_COLUMNS(a0)
        move.l  d5,ARRAY_VECTOR_COUNT(a0)
        rts

; in:  A1 the variable, D2.L the elements that it has, D5.L those that it needs
; out: A0 its new array. Keeps D3-D5
grow_array:
        move.l  d5,d0
        lsl.l   #3,d0
        addi.l  #ARRAY_DATA,d0
        bsr     allocate
        move.w  d5,ARRAY_CAPACITY(a0)
        movem.l a0-a1,-(sp)
        lea     ARRAY_DATA(a0),a0
        movea.l 4(a1),a1
        lea     ARRAY_DATA(a1),a1
        move.w  d2,d0
        bra     .count
.copy:  move.l  (a1)+,(a0)+
        move.l  (a1)+,(a0)+
.count: dbra    d0,.copy
        neg.w   d2
        add.w   d5,d2
        move.l  #UNDEFINED,d0
        bsr     fill_elements
        movea.l 4(sp),a0
        bsr     undefine
        movem.l (sp)+,a0-a1
        move.l  #ARRAY,(a1)+
        move.l  a0,(a1)
        rts
