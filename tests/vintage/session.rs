//! Typing at the machine.

use coldstart::Machine;

pub struct Session(pub Machine);

impl Session {
    pub fn new() -> Self {
        Self(coldstart::boot("vintage").unwrap())
    }

    /// Types a line, and gives the answer without the echo, the prompt and the last line end.
    pub fn enter(&mut self, line: &str) -> String {
        let screen = self.0.enter(line).unwrap();
        let answer = screen.split_once('\n').unwrap().1;
        let answer = answer.strip_suffix("OK\n").unwrap_or(answer);
        answer.strip_suffix('\n').unwrap_or(answer).to_owned()
    }

    /// Types lines that have no answer.
    #[track_caller]
    pub fn store(&mut self, lines: &str) {
        for line in lines.lines() {
            assert_eq!(self.enter(line.trim()), "", "{line}");
        }
    }

    pub fn free_bytes(&mut self) -> usize {
        self.enter("PRINT FRE(0)").trim().parse().unwrap()
    }

    /// Assembles a routine into RAM.
    pub fn load(&mut self, source: &str) {
        let assembly = coldstart_asm::assemble_str("routine.asm", source, &Default::default());
        for segment in assembly.unwrap().segments {
            for (at, byte) in (segment.address..).zip(segment.bytes) {
                self.0.poke(at, byte);
            }
        }
    }
}
