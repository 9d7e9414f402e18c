; FOR and DO. Their frames are on the stack, among those of GOSUB.

; If the loop whose body is at A5 is still open since the last GOSUB, closes it and those inside it.
; So a loop can be left by GOTO any number of times. Changes D4 and A0.
close_same_loop macro
        movea.l sp,a0
.frame\@:
        move.w  (a0),d4
        ble     .other\@
        cmpa.l  FRAME_CODE(a0),a5
        lea     FOR_SIZE(a0),a0
        bne     .frame\@
        bra     .close\@
.other\@:
        cmpi.w  #FRAME_DO,d4
        bne     .done\@
        cmpa.l  FRAME_CODE(a0),a5
        addq.l  #FRAME_SIZE,a0
        bne     .frame\@
.close\@:
        movea.l a0,sp
.done\@:
        check_stack
        endm

; The limit is on the stack and the step in the accumulator. Operand: the variable.
op_for: movea.w (a5)+,a1
        pop_operand
        close_same_loop
        tst.b   d1
        bne     .fractional
        movem.l d2-d3,-(sp)
        move.l  d0,d1                   ; the tag gives any step's direction
        clr.b   d1
        push_number
        move.l  d0,d5
        ble     .unbounded
        swap_numbers
        bsr     cut_to_long
        bcs     .unbounded
        cmp.l   d5,d0
        blt     .unbounded
        sub.l   d5,d0
        addq.l  #1,d0
        cmp.l   d6,d0
        bls     .open
        move.l  d6,d0
        bra     .open
.fractional:                            ; the limit will be compared with floats
        swap_numbers
        bsr     promote
        push_number
        movem.l d2-d3,-(sp)
.unbounded:
        moveq   #0,d0
.open:  move.l  d0,-(sp)
        move.l  a5,-(sp)
        move.w  a1,-(sp)
        next

op_next_any:
        move.w  (sp),d0
        ble     .other
        movea.w d0,a1
        bra     step_loop
.other: cmpi.w  #FRAME_DO,d0
        bne     error_next_without_for
        addq.l  #FRAME_SIZE,sp
        bra     op_next_any

; Operand: the variable.
op_next:
        movea.w (a5)+,a1
.frame: cmpa.w  (sp),a1
        bne     close_inner_loop

; in:  A1 the variable of the FOR on top of the stack
step_loop:
        move.l  (a1),d0
        cmp.l   FOR_BOUND(sp),d0
        bcc     .near_the_limit
        add.l   FOR_STEP(sp),d0
        cmp.l   d6,d0
        bcc     .general
        move.l  d0,(a1)
.again: movea.l FRAME_CODE(sp),a5
        next_after_jump

.near_the_limit:                        ; or going down, or below zero
        move.b  FOR_STEP+TAG_BYTE(sp),d1
        bne     .fractional
        tst.b   FOR_LIMIT+TAG_BYTE(sp)
        bne     .general
        cmp.l   d6,d0
        bcc     .from_negative
.add:   add.l   FOR_STEP(sp),d0
        cmp.l   d6,d0
        bcc     .to_negative
        move.l  d0,(a1)
.stored:
        cmp.l   FOR_LIMIT(sp),d0
.compared:
        beq     .again
        blt     .below
.above: tst.b   FOR_STEP+4(sp)
        bmi     .again
.leave: lea     FOR_SIZE(sp),sp
        next
.below: tst.b   FOR_STEP+4(sp)
        bpl     .again
        bra     .leave

.from_negative:
        tst.b   SLOT_KIND(a1)
        bne     .integer
        sub.l   d6,d0
        cmp.l   d6,d0
        bcc     .general
        sub.l   d6,d0
        bra     .add
.to_negative:
        tst.b   SLOT_KIND(a1)
        bne     .integer
        move.l  d0,d1
        neg.l   d1
        cmp.l   d6,d1
        bcc     .general
        move.l  d0,(a1)
        clr.b   (a1)
        bra     .stored

; While the variable is positive and keeps its exponent, the step is added to it as it is stored.
; The step is rounded as float_add and then pack would round the sum.
.fractional:
        tst.b   SLOT_KIND(a1)
        bne     .integer
        tst.b   1(a1)
        bmi     .general
        move.b  (a1),d5
        move.b  d5,d4
        sub.b   d1,d4
        bls     .general
        cmpi.b  #FURTHEST_APART,d4
        bhi     .general
        move.l  FOR_STEP(sp),d2
        moveq   #$7F,d3
        tst.b   FOR_STEP+4(sp)
        bmi     .down
        addq.w  #1,d3
        lsr.l   d4,d2
        addx.l  d3,d2
        lsr.l   #8,d2
        add.l   d0,d2
        move.l  d2,d0
        bra     .moved
.down:  subq.l  #1,d2
        lsr.l   d4,d2
        addx.l  d3,d2
        lsr.l   #8,d2
        sub.l   d2,d0
        move.l  d0,d2
.moved: lsl.l   #8,d2
        ble     .general                ; it has reached or passed a power of two
        move.l  d0,(a1)
        tst.b   FOR_LIMIT+4(sp)
        bmi     .above
        cmp.b   FOR_LIMIT+TAG_BYTE(sp),d5
        bne     .differ
        bset    #31,d2
        cmp.l   FOR_LIMIT(sp),d2
        beq     .again
.differ:
        bcs     .below
        bra     .above

.general:
        tst.b   SLOT_KIND(a1)
        bne     .integer
        move.l  (a1),d0
        unpack  d0,d1,.whole
.step:  movem.l FOR_STEP(sp),d2-d3
        bsr     number_add
        tst.b   d1
        beq     .whole_sum
        pack
        move.l  d0,(a1)
        unpack  d0,d1,.compare          ; the limit is compared with it as rounded
.compare:
        movem.l FOR_LIMIT(sp),d2-d3
        bsr     number_compare
        bra     .compared
.whole: bsr     decode_whole
        bra     .step
.whole_sum:
        bsr     store_float
        bsr     fetch_float
        bra     .compare
.integer:
        movem.l FOR_STEP(sp),d2-d3
        move.l  (a1),d0
        moveq   #0,d1
        bsr     number_add
        bsr     store_integer
        bra     .compare

close_inner_loop:
        move.w  (sp),d0
        ble     .other
        lea     FOR_SIZE(sp),sp
        bra     op_next.frame
.other: cmpi.w  #FRAME_DO,d0
        bne     .none
        addq.l  #FRAME_SIZE,sp
        bra     op_next.frame
.none:  bsr     need_variable
        bra     error_next_without_for

op_do:  close_same_loop
        move.l  a5,-(sp)
        move.w  #FRAME_DO,-(sp)
        next

; Closes any FORs inside the latest DO.
find_do macro
.frame\@:
        move.w  (sp),d0
        ble     .other\@
        lea     FOR_SIZE(sp),sp
        bra     .frame\@
.other\@:
        addq.w  #-FRAME_DO,d0
        bne     error_loop_without_do
        endm

op_loop:
        find_do
        movea.l FRAME_CODE(sp),a5
        next_after_jump

op_leave_loop:
        find_do
        addq.l  #FRAME_SIZE,sp
        next
