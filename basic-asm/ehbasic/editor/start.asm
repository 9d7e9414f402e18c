; Cold and warm starts.

        ifndef  UNSET_IS_ZERO
UNSET_IS_ZERO   equ     0               ; the switch's position at power-on
        endif

; in:  A0 the end of the RAM that BASIC may use
basic_cold_start:
        cmpa.l  #code_start+4*LEAST_FREE,a0
        bcs     too_little_ram
        lea     RAMBASE,a1
.zero:  clr.w   (a1)+
        cmpa.w  #variables_end,a1
        bne     .zero
        move.l  a0,lines_end
        lea     stack_bottom,sp
        lea     USER_BASE,a3
        clr.w   draft_text-2
        bsr     reset_vectors
        move.b  #UNSET_IS_ZERO,unset_is_zero
        move.l  #RANDOM_SEED,random_state
        move.l  #DEFAULT_WIDTH,wrap_column
        move.w  #DEFAULT_ZONE,zone_size
        bsr     place_last_zone
        bsr     erase_program
        bsr     prepare_program
        bsr     new_line
        move.l  arrays_start,d0
        sub.l   heap_end,d0
        bsr     put_unsigned
        say     " Bytes free\r\rcoldstart 68000 BASIC, an independent interpreter compatible with EhBASIC\r"

; Returns to the prompt with the program and its variables as they are.
warm_start:
        lea     RAMBASE,sp
        lea     USER_BASE,a3
        bsr     abandon_run
        bsr     cancel_loading
        bra     line_done

too_little_ram:
        lea     .text(pc),a0
.send:  move.b  (a0)+,d0
        bsr     board_send
        tst.b   (a0)
        bne     .send
.halt:  stop    #$2700
        bra     .halt
.text:  db      "BASIC needs 128 KB of RAM\r\n",0
        even

; Fills in the jumps at RAMBASE. Changes A0 and A1.
reset_vectors:
        lea     .targets(pc),a0
        lea     warm_vector,a1
.next:  move.w  #JMP_LONG,(a1)+
        move.l  (a0)+,(a1)+
        cmpa.w  #break_vector,a1
        bls     .next
        rts
.targets:
        dl      warm_start,error_function_call,board_key,board_send
        dl      load_from_tape,save_to_tape,check_break
