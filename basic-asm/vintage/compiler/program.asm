; Compiling the whole program, or a direct line, and linking their references to lines.

; Compiles every line into the arena, which is also the syntax check before a run.
compile_program:
        jsr     collect_garbage
        lda     #PHASE_COMPILING_PROGRAM
        sta     phase
        set_word line, program
        jsr     allocate_page
        jsr     begin_code
.line:  ldy     #LINE_SIZE
        lda     (line),y
        beq     .link
        ldy     #LINE_CODE
        lda     code
        sta     (line),y
        iny
        lda     code+1
        sta     (line),y
        lda     #LINE_TEXT
        add_a   line, text
        jsr     compile_line
        jsr     next_line
        jmp     .line
.link:  jsr     link_code
        inc     is_compiled
        rts

; Compiles token_buffer into direct_code; and the program too, if the line refers to it.
compile_direct:
        jsr     collect_garbage
        lda     #PHASE_COMPILING_DIRECT
        sta     phase
        lda     #hi(direct_code)
        jsr     begin_code
        set_word text, token_buffer
        jsr     compile_line
        lda     is_compiled
        jne     link_code
        compare_words heap_bottom, fixups_top
        jcs     link_code
        copy_word fixups_top, heap_bottom
        jsr     compile_program
        jmp     compile_direct

; in:  A the first page of the code
begin_code:
        sta     code+1
        copy_word heap_bottom, fixups_top
        lda     #0
        sta     code
        sta     operand_top
        sta     operator_top
        sta     acc_owner
        sta     temporaries
        rts

compile_line:
        lda     #0
        sta     at
        sta     skip_chain+1
        jsr     compile_statements
.skip:  lda     skip_chain+1
        beq     .done
        sta     target+1
        lda     skip_chain
        sta     target
        ldy     #0
        lda     (target),y
        sta     skip_chain
        iny
        lda     (target),y
        sta     skip_chain+1
        jsr     point_at_code
        jmp     .skip
.done:  rts

; Makes the word at `target` the address of the next code.
point_at_code:
        ldy     #0
        lda     code
        sta     (target),y
        iny
        lda     code+1
        sta     (target),y
        rts

; Emits a word that link_code will make the address of the line whose number comes next.
; The fixups borrow the room under the heap.
; in:  A the FIXUP_KIND
emit_line_reference:
        tax
        jsr     peek
        jsr     is_digit
        jcc     syntax_error
        sec
        lda     heap_bottom
        sbc     #FIXUP_SIZE
        sta     heap_bottom
        bcs     .room
        dec     heap_bottom+1
.room:  compare_words heap_bottom, arena_top
        jcc     out_of_memory
        ldy     #FIXUP_SITE
        lda     code
        sta     (heap_bottom),y
        iny
        lda     code+1
        sta     (heap_bottom),y
        iny
        txa
        sta     (heap_bottom),y

; Emits the address of the digits at `at`, and passes them.
emit_digits:
        jsr     emit_place
        ldy     at
.digit: iny
        lda     (text),y
        jsr     is_digit
        bcs     .digit
        sty     at
        rts

; Ends the code, and resolves its fixups in the order that they were made, which suits find_line.
link_code:
        lda     #OP_FINISH
        jsr     emit_op
        copy_word fixups_top, record
.fixup: compare_words heap_bottom, record
        bcs     .done
        sec
        lda     record
        sbc     #FIXUP_SIZE
        sta     record
        bcs     .resolve
        dec     record+1
.resolve:
        jsr     resolve_fixup
        jmp     .fixup
.done:  copy_word fixups_top, heap_bottom
        rts

; in:  record a fixup
resolve_fixup:
        ldy     #FIXUP_SITE
        lda     (record),y
        sta     element
        iny
        lda     (record),y
        sta     element+1
        lda     (element),y
        sta     text+1
        dey
        lda     (element),y
        sta     text
        jsr     find_target
        ldy     #FIXUP_KIND
        lda     (record),y
        bcs     .missing
        cmp     #TOKEN_RESTORE
        beq     .line
        ldy     #LINE_CODE
        lda     (line),y
        tax
        iny
        lda     (line),y
.patch: ldy     #1
        sta     (element),y
        dey
        txa
        sta     (element),y
        rts
.line:  ldx     line
        lda     line+1
        bne     .patch

.missing:
        tax
        lda     #OP_BAD_TARGET
        jsr     emit_op
        txa
        jsr     emit_byte
        cpx     #TOKEN_RESTORE
        bne     .stub
        dec     element
        lda     #OP_JUMP
        sta     (element),y
        inc     element
.stub:  lda     text
        ldx     text+1
        jsr     emit_word
        lda     element
        ldx     element+1
        jsr     emit_word
        ldx     last_op
        lda     last_op+1
        bne     .patch

; in:  text the digits of a line number
; out: line; C set if there is no such line
find_target:
        ldy     #0
        jsr     scan_line_number
        jcc     find_line
        rts
