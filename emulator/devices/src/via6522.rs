//! The 6522 Versatile Interface Adapter.
//!
//! ```text
//!   RS0-3 --> +------+ <-> PA0-7
//!    D0-7 <-> | 6522 | <-> PB0-7    timer 1 can drive PB7; timer 2 can count pulses on PB6
//!    phi2 --> +------+ --> IRQ
//! ```
//!
//! The timers count ticks of phi2, which is the CPU's clock over [`Via6522::with_divider`].
//! CA1, CA2, CB1 and CB2 are not connected, so PCR and the shift register only hold their bytes.

use crate::{Device, Signal, World};

const ORB: u32 = 0;
const ORA: u32 = 1;
const DDRB: u32 = 2;
const DDRA: u32 = 3;
const T1_LOW: u32 = 4;
const T1_HIGH: u32 = 5;
const T1_LATCH_LOW: u32 = 6;
const T1_LATCH_HIGH: u32 = 7;
const T2_LOW: u32 = 8;
const T2_HIGH: u32 = 9;
const SHIFT: u32 = 10;
const ACR: u32 = 11;
const PCR: u32 = 12;
const IFR: u32 = 13;
const IER: u32 = 14;
const ORA_NO_HANDSHAKE: u32 = 15;

const ACR_T2_COUNTS_PULSES: u8 = 0x20;
const ACR_T1_FREE_RUNS: u8 = 0x40;
const ACR_T1_DRIVES_PB7: u8 = 0x80;

const FLAG_T2: u8 = 0x20;
const FLAG_T1: u8 = 0x40;
const IFR_ANY: u8 = 0x80;
const IER_SET: u8 = 0x80;

const PB6: u8 = 0x40;
const PB7: u8 = 0x80;

#[derive(Debug, Clone, Copy, Default)]
struct Port {
    output: u8,
    /// A 1 makes its pin an output.
    direction: u8,
    /// The levels that the board puts on the pins.
    input: u8,
}

impl Port {
    fn pins(self) -> u8 {
        self.output & self.direction | self.input & !self.direction
    }
}

/// A counter that held `from` at tick `start`, and has counted down since.
#[derive(Debug, Clone, Copy, Default)]
struct Countdown {
    from: u16,
    start: u64,
}

impl Countdown {
    fn value(self, tick: u64) -> u16 {
        self.from
            .wrapping_sub(tick.saturating_sub(self.start) as u16)
    }

    /// The tick at which it passes from 0 to $FFFF.
    fn timeout(self) -> u64 {
        self.start + u64::from(self.from) + 1
    }
}

#[derive(Debug, Clone, Copy, Default)]
struct Timer1 {
    counter: Countdown,
    latch: u16,
    /// Whether the next timeout sets the flag.
    armed: bool,
    output_low: bool,
}

impl Timer1 {
    /// The counter spends a tick at $FFFF before it reloads, which it does in one-shot mode too.
    fn period(self) -> u64 {
        u64::from(self.latch) + 2
    }

    fn next_timeout(self, tick: u64) -> u64 {
        let timeout = self.counter.timeout();
        timeout + if timeout > tick { 0 } else { self.period() }
    }

    /// Moves on from tick `before` to tick `now`, and returns the number of timeouts on the way.
    fn advance(&mut self, before: u64, now: u64) -> u64 {
        let period = self.period();
        let since_timeout = now.checked_sub(self.next_timeout(before));
        if let Some(since_reload) = now.checked_sub(self.counter.timeout() + 1) {
            self.counter = Countdown {
                from: self.latch,
                start: now - since_reload % period,
            };
        }
        since_timeout.map_or(0, |ticks| ticks / period + 1)
    }
}

#[derive(Debug, Clone, Copy, Default)]
struct Timer2 {
    /// While it counts pulses, `from` is the count.
    counter: Countdown,
    latch_low: u8,
    armed: bool,
}

#[derive(Debug, Clone)]
pub struct Via6522 {
    a: Port,
    b: Port,
    t1: Timer1,
    t2: Timer2,
    shift: u8,
    acr: u8,
    pcr: u8,
    flags: u8,
    enabled: u8,
    divider: u64,
    /// The tick up to which the timers and flags have been worked out.
    tick: u64,
    /// The last level of PB7 that was signalled, while signals are kept.
    heard_pb7: Option<bool>,
}

impl Default for Via6522 {
    fn default() -> Self {
        Self::new()
    }
}

impl Via6522 {
    /// A chip whose inputs are all high, and whose timers count CPU clocks.
    pub fn new() -> Self {
        let port = Port {
            input: 0xFF,
            ..Port::default()
        };
        Self {
            a: port,
            b: port,
            t1: Timer1::default(),
            t2: Timer2::default(),
            shift: 0,
            acr: 0,
            pcr: 0,
            flags: 0,
            enabled: 0,
            divider: 1,
            tick: 0,
            heard_pb7: None,
        }
    }

    /// Sets the levels that are read from those pins of ports A and B that are inputs.
    pub fn with_inputs(mut self, a: u8, b: u8) -> Self {
        (self.a.input, self.b.input) = (a, b);
        self
    }

    /// Makes the timers count once in every `divider` CPU clocks. 0 counts as 1.
    pub fn with_divider(mut self, divider: u32) -> Self {
        self.divider = divider.max(1).into();
        self
    }

    fn catch_up(&mut self, world: &World) {
        let now = world.now / self.divider;
        let timeouts = self.t1.advance(self.tick, now);
        self.tick = now;
        if self.t1.armed && timeouts > 0 {
            self.flags |= FLAG_T1;
            self.t1.armed = self.acr & ACR_T1_FREE_RUNS != 0;
            self.t1.output_low = self.t1.armed && self.t1.output_low ^ (timeouts % 2 == 1);
        }
        if self.t2_counts_ticks() && now >= self.t2.counter.timeout() {
            self.t2_times_out();
        }
    }

    fn signal_pb7(&mut self, world: &mut World) {
        let level = self.port_b() & PB7 != 0;
        if self.heard_pb7 == Some(!level) {
            world.signal(Signal::Pb7(level));
        }
        self.heard_pb7 = world.signals.is_some().then_some(level);
    }

    fn caught_up(&self, world: &World) -> Self {
        let mut via = self.clone();
        via.catch_up(world);
        via
    }

    fn t2_counts_ticks(&self) -> bool {
        self.acr & ACR_T2_COUNTS_PULSES == 0
    }

    fn t2_value(&self) -> u16 {
        if self.t2_counts_ticks() {
            self.t2.counter.value(self.tick)
        } else {
            self.t2.counter.from
        }
    }

    fn t2_times_out(&mut self) {
        if std::mem::take(&mut self.t2.armed) {
            self.flags |= FLAG_T2;
        }
    }

    fn pb6_falls(&mut self) {
        if !self.t2_counts_ticks() {
            self.t2.counter.from = self.t2.counter.from.wrapping_sub(1);
            if self.t2.counter.from == 0 {
                self.t2_times_out();
            }
        }
    }

    fn port_b(&self) -> u8 {
        match (self.acr & ACR_T1_DRIVES_PB7 != 0, self.t1.output_low) {
            (false, _) => self.b.pins(),
            (true, false) => self.b.pins() | PB7,
            (true, true) => self.b.pins() & !PB7,
        }
    }

    fn interrupting(&self) -> bool {
        self.flags & self.enabled != 0
    }

    fn register(&self, register: u32) -> u8 {
        let [t1_low, t1_high] = self.t1.counter.value(self.tick).to_le_bytes();
        let [latch_low, latch_high] = self.t1.latch.to_le_bytes();
        let [t2_low, t2_high] = self.t2_value().to_le_bytes();
        match register {
            ORB => self.port_b(),
            ORA | ORA_NO_HANDSHAKE => self.a.pins(),
            DDRB => self.b.direction,
            DDRA => self.a.direction,
            T1_LOW => t1_low,
            T1_HIGH => t1_high,
            T1_LATCH_LOW => latch_low,
            T1_LATCH_HIGH => latch_high,
            T2_LOW => t2_low,
            T2_HIGH => t2_high,
            SHIFT => self.shift,
            ACR => self.acr,
            PCR => self.pcr,
            IFR if self.interrupting() => self.flags | IFR_ANY,
            IFR => self.flags,
            IER => self.enabled | IER_SET,
            _ => 0xFF,
        }
    }

    fn set_t1_latch_high(&mut self, value: u8) {
        self.t1.latch = u16::from_le_bytes([self.t1.latch as u8, value]);
        self.flags &= !FLAG_T1;
    }

    /// A counter is loaded at the end of the tick in which it is written.
    fn countdown(&self, from: u16) -> Countdown {
        let start = self.tick + 1;
        Countdown { from, start }
    }

    fn set_acr(&mut self, value: u8) {
        if (self.acr ^ value) & ACR_T2_COUNTS_PULSES != 0 {
            self.t2.counter = Countdown {
                from: self.t2_value(),
                start: self.tick,
            };
        }
        self.acr = value;
    }
}

impl Device for Via6522 {
    fn registers(&self) -> u32 {
        16
    }

    fn peek(&self, register: u32, world: &World) -> u8 {
        self.caught_up(world).register(register)
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        self.wake(world);
        match register {
            T1_LOW => self.flags &= !FLAG_T1,
            T2_LOW => self.flags &= !FLAG_T2,
            _ => {}
        }
        self.register(register)
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        self.wake(world);
        let port_b_before = self.b.pins();
        match register {
            ORB => self.b.output = value,
            ORA | ORA_NO_HANDSHAKE => self.a.output = value,
            DDRB => self.b.direction = value,
            DDRA => self.a.direction = value,
            T1_LOW | T1_LATCH_LOW => self.t1.latch = self.t1.latch & 0xFF00 | u16::from(value),
            T1_LATCH_HIGH => self.set_t1_latch_high(value),
            T1_HIGH => {
                self.set_t1_latch_high(value);
                self.t1.counter = self.countdown(self.t1.latch);
                self.t1.armed = true;
                self.t1.output_low = true;
            }
            T2_LOW => self.t2.latch_low = value,
            T2_HIGH => {
                self.t2.counter = self.countdown(u16::from_le_bytes([self.t2.latch_low, value]));
                self.t2.armed = true;
                self.flags &= !FLAG_T2;
            }
            SHIFT => self.shift = value,
            ACR => self.set_acr(value),
            PCR => self.pcr = value,
            IFR => self.flags &= !value,
            IER if value & IER_SET != 0 => self.enabled |= value & !IER_SET,
            IER => self.enabled &= !value,
            _ => {}
        }
        if port_b_before & !self.b.pins() & PB6 != 0 {
            self.pb6_falls();
        }
        self.signal_pb7(world);
    }

    /// The counters, their latches and the shift register survive a reset.
    fn reset(&mut self, world: &mut World) {
        self.catch_up(world);
        self.set_acr(0);
        for port in [&mut self.a, &mut self.b] {
            (port.output, port.direction) = (0, 0);
        }
        (self.pcr, self.flags, self.enabled) = (0, 0, 0);
        (self.t1.armed, self.t2.armed, self.t1.output_low) = (false, false, false);
    }

    fn next_event(&self) -> Option<u64> {
        let may_interrupt = if self.interrupting() { 0 } else { self.enabled };
        let is_heard = self.heard_pb7.is_some() && self.acr & ACR_T1_DRIVES_PB7 != 0;
        let t1_due = self.t1.armed && (may_interrupt & FLAG_T1 != 0 || is_heard);
        let t2_due = self.t2.armed && may_interrupt & FLAG_T2 != 0 && self.t2_counts_ticks();
        let t1 = t1_due.then(|| self.t1.next_timeout(self.tick));
        let t2 = t2_due.then(|| self.t2.counter.timeout());
        Some(t1.into_iter().chain(t2).min()? * self.divider)
    }

    fn wake(&mut self, world: &mut World) {
        self.catch_up(world);
        self.signal_pb7(world);
    }

    fn interrupt(&self, world: &World) -> bool {
        self.enabled != 0 && self.caught_up(world).interrupting()
    }
}
