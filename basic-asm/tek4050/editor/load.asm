; Takes in the lines that OLD and APPEND read. README.md has the contracts.

DROP_REMARKS    equ     2               ; the highest level of EXCLUDE

statement_exclude:
        bsr     next_integer
        cmpi.l  #DROP_REMARKS,d0
        bhi     .bad
        move.b  d0,exclude_level
        rts
.bad:   stop_with MSG_EXCLUDE

old_begin:
        bsr     clear_program
        lea     program_head,a0
        tst.b   running
        bne     .done
        lea     immediate_line,a0
.done:  move.l  a0,current_line
        rts

append_begin:
        move.l  d0,append_target
        move.l  d1,append_step
        subq.l  #1,d1
        cmpi.l  #MAX_LINE_NUMBER,d1
        bhs     .bad
        cmpi.l  #MAX_LINE_NUMBER,d0
        bhi     .bad
        bsr     find_line
        bne     .missing
        move.l  #program_end,appended_first
        move.l  #appended_first,appended_last
        rts
.bad:   stop_with MSG_APPEND_ARGUMENT
.missing:
        stop_with MSG_APPEND_TARGET

load_line:
        bsr     is_blank_line
        beq     .done
        move.b  exclude_level,d1
        bsr     compile_line
        bne     report_syntax_error
        bsr     require_line_number
        cmpi.b  #DROP_REMARKS,exclude_level
        bne     .wanted
        bsr     is_bare_number
        beq     .wanted
        cmpi.w  #REMARK_LINE,immediate_line+LINE_KIND
        beq     .done
.wanted:
        tst.l   appended_last
        beq     store_line
        bsr     is_bare_number
        beq     .done
        bsr     keep_compiled_line
        move.l  #program_end,(a0)
        movea.l appended_last,a1
        move.l  a0,(a1)
        move.l  a0,appended_last
.done:  rts

append_end:
        movem.l a2-a3,-(sp)
        movea.l appended_first,a0
        tst.w   LINE_NUMBER+2(a0)
        beq     .done
        move.l  append_target,d2
        move.l  append_step,d3
        moveq   #0,d4
        move.l  #MAX_LINE_NUMBER,d5
        bsr     plan_numbers
        move.l  append_target,d4
        addq.l  #1,d4
        movea.l program_head,a0
        bsr     plan_numbers
        movea.l appended_first,a2
        movea.l a2,a3
        bsr     renumber_links
        movea.l program_head,a2
        lea     program_end(pc),a3
        bsr     renumber_links
        movea.l program_head,a0
        bsr     adopt_numbers
        movea.l appended_first,a2
        movea.l a2,a0
        bsr     adopt_numbers
.line:  movea.l a2,a0
        movea.l (a2),a2
        bsr     insert_line
        cmpa.l  a3,a2
        bne     .line
.done:  clr.l   appended_last
        movem.l (sp)+,a2-a3
        rts

; Frees the lines of an APPEND that failed.
abandon_append:
        tst.l   appended_last
        beq     .done
        clr.l   appended_last
        movea.l appended_first,a0
.line:  tst.w   LINE_NUMBER+2(a0)
        beq     .done
        movea.l (a0),a1
        bsr     release
        movea.l a1,a0
        bra     .line
.done:  rts
