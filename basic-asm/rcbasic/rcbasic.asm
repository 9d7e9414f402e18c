; Rc/Basic for the 1802. README.md explains how it works.
;
; The ROM that includes this file sets LEVEL to 1 or 2, includes its board's firmware,
; and enters at basic_start with P=3, X=2 and SCRT in R4 and R5.

        include "defs/registers.asm"
        include "defs/memory.asm"
        include "defs/constants.asm"
        include "defs/macros.asm"

        include "compiler/keywords.asm"
        include "runtime/operations.asm"

        include "maths/add.asm"
        include "maths/compare.asm"
        include "maths/multiply.asm"
        include "maths/divide.asm"
        include "maths/decimal.asm"
        include "maths/random.asm"

        include "runtime/flow.asm"
        include "runtime/variables.asm"
        include "runtime/print.asm"
        include "runtime/input.asm"
        include "runtime/machine.asm"
        include "runtime/errors.asm"

        if      LEVEL == 2
        include "strings/scratch.asm"
        include "strings/heap.asm"
        include "strings/functions.asm"
        include "runtime/loops.asm"
        include "runtime/arrays.asm"
        include "runtime/data.asm"
        endif

        include "compiler/lexer.asm"
        include "compiler/names.asm"
        include "compiler/emit.asm"
        include "compiler/line.asm"
        include "compiler/expression.asm"
        include "compiler/functions.asm"
        include "compiler/statements.asm"
        if      LEVEL == 2
        include "compiler/statements-l2.asm"
        endif

        include "editor/prompt.asm"
        include "editor/keyboard.asm"
        include "editor/text.asm"
        include "editor/program.asm"
        include "editor/parking.asm"
        include "editor/list.asm"
        include "editor/tape.asm"
