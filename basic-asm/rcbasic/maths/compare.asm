; The relations. Each leaves -1 or 0 in acc.

; DF=1 if left >= other, with sign
signed_at_least macro left, other
        glo     \other
        str     sp
        glo     \left
        sm
        ghi     \other
        xri     $80
        str     sp
        ghi     \left
        xri     $80
        smb
        endm

give_truth macro
        plo     acc
        phi     acc
        lbr     next
        endm

true_unless_df macro
        ldi     0
        smbi    0
        give_truth
        endm

true_if_df macro
        ldi     0
        shlc
        sdi     0
        give_truth
        endm

        page
equal:  operator_entries
        jump_if_differ acc, right, false
true:   ldi     $FF
        give_truth

unequal:
        operator_entries
        jump_if_differ acc, right, true
false:  ldi     0
        give_truth
        endpage

less:   operator_entries
        signed_at_least acc, right
        true_unless_df

greater:
        operator_entries
        signed_at_least right, acc
        true_unless_df

not_less:
        operator_entries
        signed_at_least acc, right
        true_if_df

not_greater:
        operator_entries
        signed_at_least right, acc
        true_if_df
