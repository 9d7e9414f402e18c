; A = the operation's next byte.
operand macro
        iny
        lda     (ip),y
        endm

; X = the operation's next byte, a slot.
slot_operand macro
        operand
        tax
        endm

; Copies the operation's next word to zero page.
word_operand macro   to
        operand
        sta     \to
        operand
        sta     \to+1
        endm

; Copies slot X to the accumulator.
load_slot macro
        lda     slot_0,x
        sta     acc_0
        lda     slot_1,x
        sta     acc_1
        lda     slot_e,x
        sta     acc_e
        beq     .integer\@
        lda     slot_2,x
        sta     acc_2
.integer\@:
        endm

; Copies the accumulator to slot X.
store_slot macro
        lda     acc_0
        sta     slot_0,x
        lda     acc_1
        sta     slot_1,x
        lda     acc_e
        sta     slot_e,x
        beq     .integer\@
        lda     acc_2
        sta     slot_2,x
.integer\@:
        endm

; Opens the form of a binary operation whose left operand is a slot too.
load_left macro
        slot_operand
        load_slot
        endm

; Ends an operation that saved Y in pc.
resume  macro
        ldy     pc
        jmp     next
        endm

; X = a new entry on the value stack.
push_entry macro
        ldx     value_top
        inx
        cpx     #VALUE_STACK_SIZE
        jcs     out_of_stack
        stx     value_top
        endm

; Pushes the string at `element`.
push_element_string macro
        push_entry
        lda     #STRING_TAG
        sta     value_e,x
        ldy     #STRING_TEXT
        lda     (element),y
        sta     string_low,x
        iny
        lda     (element),y
        sta     string_high,x
        iny
        lda     (element),y
        sta     string_length,x
        endm


; Makes A the factor of times_y.
set_multiplier macro
        sta     sum_squares_low
        sta     sum_squares_high
        eor     #$FF
        sta     difference_squares_low
        sta     difference_squares_high
        endm

; Multiplies Y by the multiplier. The low byte goes to memory and the high byte to A.
; C must be set, and stays set.
times_y macro   low
        lda     (sum_squares_low),y
        sbc     (difference_squares_low),y
        sta     \low
        lda     (sum_squares_high),y
        sbc     (difference_squares_high),y
        endm

copy_word macro   from, to
        lda     \from
        sta     \to
        lda     \from+1
        sta     \to+1
        endm

set_word macro   to, value
        lda     #lo(\value)
        sta     \to
        lda     #hi(\value)
        sta     \to+1
        endm

push_word macro   word
        lda     \word+1
        pha
        lda     \word
        pha
        endm

pull_word macro   word
        pla
        sta     \word
        pla
        sta     \word+1
        endm

increment_word macro   word
        inc     \word
        bne     .done\@
        inc     \word+1
.done\@:
        endm

decrement_word macro   word
        lda     \word
        bne     .low\@
        dec     \word+1
.low\@: dec     \word
        endm

; to = from + A, unsigned.
add_a   macro   from, to
        clc
        adc     \from
        sta     \to
        lda     \from+1
        adc     #0
        sta     \to+1
        endm

; to = left - right; A is its high byte.
subtract_words macro   left, right, to
        sec
        lda     \left
        sbc     \right
        sta     \to
        lda     \left+1
        sbc     \right+1
        sta     \to+1
        endm

; C is set if left >= right, unsigned.
compare_words macro   left, right
        lda     \left
        cmp     \right
        lda     \left+1
        sbc     \right+1
        endm

; Two's complement of that many bytes.
negate  macro   bytes, count
        sec
        rept    \count,place
        lda     #0
        sbc     \bytes+place
        sta     \bytes+place
        endr
        endm

; Prints a text. Changes A and Y.
say     macro   words
        jsr     print_inline
        db      \words, 0
        endm

; Stops with an error message.
failure macro   words
        jsr     fail
        db      \words, 0
        endm
