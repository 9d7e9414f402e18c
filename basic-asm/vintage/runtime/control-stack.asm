; The list of open FOR and GOSUB records. One that ends below the top is only marked as dead.

ABANDONED_BATCH         equ     64

; Removes record X, whose fields stay readable. Keeps X and Y.
remove_record:
        cpx     control_top
        beq     .top
        lda     #DEAD_RECORD
        sta     control_slot,x
        rts
.top:   dec     control_top
        rts

; Frees records in the full stack, or fails. Keeps temp and the accumulator.
; A jump out of a loop leaves its record for ever, so those whose FOR has run again are forgotten:
; first the ones that no recursion can explain, and failing that the oldest. Then GOSUBs are.
; out: X the first free record
make_control_room:
        lda     #ABANDONED_BATCH
        ldx     #GOSUB_RECORD
        jsr     forget_loops
        bne     .done
        lda     #1
        ldx     #DEAD_RECORD+1          ; a temporary's slot, so no record has it
        jsr     forget_loops
        bne     .done
        jsr     forget_subroutines
        beq     abandon_records
.done:  rts

; Fails, and leaves the stack empty for the direct lines that follow.
abandon_records:
        lda     #0
        sta     control_top
        sta     forgotten_batches
        jsr     compact_records
        jmp     out_of_stack

; Removes the oldest GOSUB records, in case the program has jumped out of those subroutines.
; It fails in the end, so that endless recursion does.
; out: X the first free record; Z set if there is none
forget_subroutines:
        inc     forgotten_batches
        bmi     abandon_records
        ldy     #ABANDONED_BATCH
        ldx     #1
.record:
        lda     control_slot,x
        bne     .next
        lda     #DEAD_RECORD
        sta     control_slot,x
        dey
        beq     compact_records
.next:  inx
        bne     .record
        beq     compact_records

; Removes the oldest FOR records that have a newer record of the same statement.
; in:  A how many at most; X the control_slot of a record that may not lie between the two
; out: X the first free record; Z set if there is none
forget_loops:
        sta     index
        stx     index+1
        ldx     #1
.record:
        lda     control_slot,x
        cmp     #DEAD_RECORD+1
        bcc     .next
        txa
        tay
.newer: iny
        beq     .next
        lda     control_slot,y
        cmp     index+1
        beq     .next
        cmp     control_slot,x
        bne     .newer
        lda     control_offset,y
        cmp     control_offset,x
        bne     .newer
        lda     control_page,y
        cmp     control_page,x
        bne     .newer
        lda     #DEAD_RECORD
        sta     control_slot,x
        dec     index
        beq     compact_records
.next:  inx
        bne     .record

; Closes the gaps that dead records leave.
; out: X the first free record; Z set if there is none
compact_records:
        ldx     #0
        ldy     #0
.record:
        cpy     control_top
        beq     .done
        iny
        lda     control_slot,y
        cmp     #DEAD_RECORD
        beq     .record
        inx
        rept    CONTROL_PAGES,field
        lda     control_slot+256*field,y
        sta     control_slot+256*field,x
        endr
        jmp     .record
.done:  stx     control_top
        lda     #0
        tay
.forget:
        sta     slot_loop,y
        iny
        bne     .forget
        inx
        rts

; Removes the records that lead back into a direct line, before another takes its place.
drop_direct_records:
        ldx     control_top
        beq     .done
.record:
        lda     control_page,x
        cmp     #hi(program)
        bcs     .next
        lda     #DEAD_RECORD
        sta     control_slot,x
.next:  dex
        bne     .record
        jmp     compact_records
.done:  rts
