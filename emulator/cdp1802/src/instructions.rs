//! The instruction set. An opcode's high digit is its group, and its low digit is called N.

use coldstart_cpu::Bus;

use crate::{CYCLE, Cdp1802};

/// The bit of N that inverts a branch, and makes arithmetic take an immediate operand.
const ALTERNATE: u8 = 8;

/// Repeats a statement with each opcode as a constant. The compiler makes one jump table of the
/// 256 tests, where a match on the group and another on N would cost the host two jumps.
macro_rules! for_each_opcode {
    ($name:ident => $statement:expr) => {
        for_each_opcode!(@groups $name $statement; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (@groups $name:ident $statement:expr; $($group:literal)+) => {$(
        for_each_opcode!(@n $name $statement; $group: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    )+};
    (@n $name:ident $statement:expr; $group:literal: $($n:literal)+) => {$({
        const $name: u8 = $group << 4 | $n;
        $statement
    })+};
}

impl Cdp1802 {
    #[inline(always)]
    pub(crate) fn instruction(&mut self, bus: &mut impl Bus) {
        let opcode = self.immediate(bus);
        bus.spend(CYCLE);
        for_each_opcode!(CODE => if opcode == CODE {
            return self.execute(bus, CODE);
        });
        unreachable!("every opcode has had its test");
    }

    #[inline(always)]
    fn execute(&mut self, bus: &mut impl Bus, opcode: u8) {
        let n = opcode & 0xF;
        match opcode >> 4 {
            0x0 if n == 0 => self.idle = true,                  // IDL
            0x0 => self.d = bus.read(self.address(n)),          // LDN
            0x1 => self.offset(n, 1),                           // INC
            0x2 => self.offset(n, -1),                          // DEC
            0x3 => self.short_branch(bus, n),                   // BR to BN4
            0x4 => self.d = bus.read(self.post_increment(n)),   // LDA
            0x5 => bus.write(self.address(n), self.d),          // STR
            0x6 => self.input_output(bus, n),                   // IRX, OUT, INP
            0x7 => self.control_and_carry(bus, n),              // RET to SMBI
            0x8 => self.d = self.address(n) as u8,              // GLO
            0x9 => self.d = (self.address(n) >> 8) as u8,       // GHI
            0xA => self.put(n, 0xFF00, self.d.into()),          // PLO
            0xB => self.put(n, 0x00FF, u16::from(self.d) << 8), // PHI
            0xC => self.long_branch(bus, n),                    // LBR to LSDF
            0xD => self.p = n,                                  // SEP
            0xE => self.x = n,                                  // SEX
            _ => self.logic_and_arithmetic(bus, n),             // LDX to SMI
        }
        bus.spend(CYCLE);
    }

    #[inline(always)]
    fn short_branch(&mut self, bus: &mut impl Bus, n: u8) {
        let condition = match n & !ALTERNATE {
            0 => true,
            1 => self.q,
            2 => self.d == 0,
            3 => self.df,
            flag => bus.flag(flag - 3),
        };
        if condition == (n & ALTERNATE == 0) {
            let target = bus.read(self.address(self.p));
            self.put(self.p, 0xFF00, target.into());
        } else {
            self.offset(self.p, 1);
        }
    }

    #[inline(always)]
    fn long_branch(&mut self, bus: &mut impl Bus, n: u8) {
        match n {
            0x0 => self.jump_if(bus, true),        // LBR
            0x1 => self.jump_if(bus, self.q),      // LBQ
            0x2 => self.jump_if(bus, self.d == 0), // LBZ
            0x3 => self.jump_if(bus, self.df),     // LBDF
            0x4 => {}                              // NOP
            0x5 => self.skip_if(!self.q),          // LSNQ
            0x6 => self.skip_if(self.d != 0),      // LSNZ
            0x7 => self.skip_if(!self.df),         // LSNF
            0x8 => self.skip_if(true),             // LSKP
            0x9 => self.jump_if(bus, !self.q),     // LBNQ
            0xA => self.jump_if(bus, self.d != 0), // LBNZ
            0xB => self.jump_if(bus, !self.df),    // LBNF
            0xC => self.skip_if(self.ie),          // LSIE
            0xD => self.skip_if(self.q),           // LSQ
            0xE => self.skip_if(self.d == 0),      // LSZ
            _ => self.skip_if(self.df),            // LSDF
        }
        bus.spend(CYCLE);
    }

    #[inline(always)]
    fn input_output(&mut self, bus: &mut impl Bus, n: u8) {
        match n {
            0 => self.offset(self.x, 1),
            1..=7 => {
                let byte = bus.read(self.post_increment(self.x));
                bus.output(n, byte);
            }
            8 => {}
            _ => {
                self.d = bus.input(n - 8);
                bus.write(self.address(self.x), self.d);
            }
        }
    }

    #[inline(always)]
    fn control_and_carry(&mut self, bus: &mut impl Bus, n: u8) {
        match n {
            0x0 => self.restore_x_and_p(bus, true),                // RET
            0x1 => self.restore_x_and_p(bus, false),               // DIS
            0x2 => self.d = bus.read(self.post_increment(self.x)), // LDXA
            0x3 => self.push(bus, self.x, self.d),                 // STXD
            0x4 => self.add(self.indexed(bus), self.d, self.df),   // ADC
            0x5 => self.add(self.indexed(bus), !self.d, self.df),  // SDB
            0x6 => self.shift_right(self.df),                      // SHRC
            0x7 => self.add(!self.indexed(bus), self.d, self.df),  // SMB
            0x8 => bus.write(self.address(self.x), self.t),        // SAV
            0x9 => self.mark(bus),                                 // MARK
            0xA => self.drive_q(bus, false),                       // REQ
            0xB => self.drive_q(bus, true),                        // SEQ
            0xC => self.add_immediate(bus, 0, self.d, self.df),    // ADCI
            0xD => self.add_immediate(bus, 0, !self.d, self.df),   // SDBI
            0xE => self.add(self.d, self.d, self.df),              // SHLC
            _ => self.add_immediate(bus, !0, self.d, self.df),     // SMBI
        }
    }

    #[inline(always)]
    fn logic_and_arithmetic(&mut self, bus: &mut impl Bus, n: u8) {
        match n {
            0x0 => self.d = self.indexed(bus),                 // LDX
            0x1 => self.d |= self.indexed(bus),                // OR
            0x2 => self.d &= self.indexed(bus),                // AND
            0x3 => self.d ^= self.indexed(bus),                // XOR
            0x4 => self.add(self.indexed(bus), self.d, false), // ADD
            0x5 => self.add(self.indexed(bus), !self.d, true), // SD
            0x6 => self.shift_right(false),                    // SHR
            0x7 => self.add(!self.indexed(bus), self.d, true), // SM
            0x8 => self.d = self.immediate(bus),               // LDI
            0x9 => self.d |= self.immediate(bus),              // ORI
            0xA => self.d &= self.immediate(bus),              // ANI
            0xB => self.d ^= self.immediate(bus),              // XRI
            0xC => self.add_immediate(bus, 0, self.d, false),  // ADI
            0xD => self.add_immediate(bus, 0, !self.d, true),  // SDI
            0xE => self.add(self.d, self.d, false),            // SHL
            _ => self.add_immediate(bus, !0, self.d, true),    // SMI
        }
    }

    /// Subtraction is this with one side complemented, which is why DF=0 means a borrow.
    #[inline(always)]
    fn add(&mut self, left: u8, right: u8, carry: bool) {
        let sum = u16::from(left) + u16::from(right) + u16::from(carry);
        self.d = sum as u8;
        self.df = sum > 0xFF;
    }

    /// Adds the immediate byte, with the bits of `invert` flipped.
    #[inline(always)]
    fn add_immediate(&mut self, bus: &mut impl Bus, invert: u8, right: u8, carry: bool) {
        let left = self.immediate(bus) ^ invert;
        self.add(left, right, carry);
    }

    #[inline(always)]
    fn shift_right(&mut self, top_bit: bool) {
        self.df = self.d & 1 != 0;
        self.d = self.d >> 1 | u8::from(top_bit) << 7;
    }

    #[inline(always)]
    fn jump_if(&mut self, bus: &mut impl Bus, condition: bool) {
        if condition {
            let target = [self.immediate(bus), self.immediate(bus)];
            *self.register(self.p) = u16::from_be_bytes(target);
        } else {
            self.offset(self.p, 2);
        }
    }

    #[inline(always)]
    fn skip_if(&mut self, condition: bool) {
        if condition {
            self.offset(self.p, 2);
        }
    }

    #[inline(always)]
    fn mark(&mut self, bus: &mut impl Bus) {
        self.save_x_and_p();
        self.push(bus, 2, self.t);
        self.x = self.p;
    }

    #[inline(always)]
    pub(crate) fn save_x_and_p(&mut self) {
        self.t = self.x << 4 | self.p;
    }

    #[inline(always)]
    fn restore_x_and_p(&mut self, bus: &mut impl Bus, enable_interrupts: bool) {
        let saved = bus.read(self.post_increment(self.x));
        (self.x, self.p) = (saved >> 4, saved & 0xF);
        self.ie = enable_interrupts;
    }

    #[inline(always)]
    pub(crate) fn drive_q(&mut self, bus: &mut impl Bus, level: bool) {
        if self.q != level {
            self.q = level;
            bus.set_q(level);
        }
    }

    #[inline(always)]
    fn push(&mut self, bus: &mut impl Bus, n: u8, byte: u8) {
        bus.write(self.address(n), byte);
        self.offset(n, -1);
    }

    #[inline(always)]
    fn immediate(&mut self, bus: &mut impl Bus) -> u8 {
        bus.read(self.post_increment(self.p))
    }

    #[inline(always)]
    fn indexed(&self, bus: &mut impl Bus) -> u8 {
        bus.read(self.address(self.x))
    }

    /// The mask spares a bounds check.
    #[inline(always)]
    pub(crate) fn register(&mut self, n: u8) -> &mut u16 {
        &mut self.r[usize::from(n & 0xF)]
    }

    #[inline(always)]
    pub(crate) fn address(&self, n: u8) -> u32 {
        self.r[usize::from(n & 0xF)].into()
    }

    #[inline(always)]
    pub(crate) fn post_increment(&mut self, n: u8) -> u32 {
        let address = self.address(n);
        self.offset(n, 1);
        address
    }

    #[inline(always)]
    fn offset(&mut self, n: u8, by: i16) {
        let register = self.register(n);
        *register = register.wrapping_add_signed(by);
    }

    #[inline(always)]
    fn put(&mut self, n: u8, kept: u16, bits: u16) {
        let register = self.register(n);
        *register = *register & kept | bits;
    }
}
