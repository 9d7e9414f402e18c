//! The 6522, driven through its registers.

use coldstart_devices::via6522::Via6522;
use coldstart_devices::{Device, World};

const ORB: u32 = 0;
const ORA: u32 = 1;
const DDRB: u32 = 2;
const DDRA: u32 = 3;
const T1: u32 = 4;
const T1_LATCH: u32 = 6;
const T2: u32 = 8;
const ACR: u32 = 11;
const IFR: u32 = 13;
const IER: u32 = 14;

struct Bench {
    via: Via6522,
    world: World,
}

impl Bench {
    fn new(via: Via6522) -> Self {
        let world = World::new(1_000_000);
        Self { via, world }
    }

    fn at(&mut self, now: u64) -> &mut Self {
        self.world.now = now;
        self
    }

    fn write(&mut self, register: u32, value: u8) -> &mut Self {
        self.via.write(register, value, &mut self.world);
        self
    }

    fn write_word(&mut self, register: u32, value: u16) -> &mut Self {
        let [low, high] = value.to_le_bytes();
        self.write(register, low).write(register + 1, high)
    }

    fn read(&mut self, register: u32) -> u8 {
        self.via.read(register, &mut self.world)
    }

    fn peek(&self, register: u32) -> u8 {
        self.via.peek(register, &self.world)
    }

    fn peek_word(&self, register: u32) -> u16 {
        u16::from_le_bytes([self.peek(register), self.peek(register + 1)])
    }

    fn interrupt(&self) -> bool {
        self.via.interrupt(&self.world)
    }
}

fn bench() -> Bench {
    Bench::new(Via6522::new())
}

#[test]
fn a_port_reads_its_outputs_and_the_boards_inputs() {
    assert_eq!(bench().read(ORA), 0xFF);
    let mut via = Bench::new(Via6522::new().with_inputs(0x05, 0xA0));
    assert_eq!(via.write(DDRA, 0xF0).write(ORA, 0x3A).read(ORA), 0x35);
    assert_eq!(via.read(15), 0x35);
    assert_eq!(via.write(ORB, 0x5C).read(ORB), 0xA0);
    assert_eq!(via.write(DDRB, 0x0F).read(ORB), 0xAC);
}

#[test]
fn timer_1_passes_through_ffff_and_reloads() {
    let mut via = bench();
    via.at(100).write_word(T1, 2);
    let counts = [101, 102, 103, 104, 105, 106].map(|now| via.at(now).peek_word(T1));
    assert_eq!(counts, [2, 1, 0, 0xFFFF, 2, 1]);
}

#[test]
fn a_one_shot_sets_its_flag_once() {
    for (timer, flag) in [(T1, 0x40), (T2, 0x20)] {
        let mut via = bench();
        assert_eq!(via.at(1000).write_word(timer, 10).read(IFR), 0);
        assert_eq!(via.at(1011).read(IFR), 0);
        assert_eq!(via.at(1012).read(IFR), flag);
        via.peek(timer);
        assert_eq!(via.read(IFR), flag);
        via.read(timer);
        assert_eq!(via.at(500_000).read(IFR), 0);
    }
}

#[test]
fn a_free_running_timer_takes_a_new_latch_at_its_next_reload() {
    let mut via = bench();
    via.write(ACR, 0x40).write(IER, 0xC0).write_word(T1, 98);
    via.at(50).write_word(T1_LATCH, 8);
    for due in [100, 110, 120] {
        assert_eq!(via.via.next_event(), Some(due));
        assert!(!via.at(due - 1).interrupt());
        assert!(via.at(due).interrupt());
        assert_eq!(via.read(IFR), 0xC0);
        assert_eq!(via.via.next_event(), None);
        via.read(T1);
    }
}

#[test]
fn pb7_gives_a_pulse_or_a_square_wave() {
    for (acr, expected) in [(0x80, [0, 0, 1, 1, 1, 1]), (0xC0, [0, 0, 1, 1, 0, 1])] {
        let mut via = bench();
        assert_eq!(via.write(ACR, acr).read(ORB), 0xFF);
        via.write_word(T1, 8);
        let levels = [1, 9, 10, 19, 20, 1010].map(|now| via.at(now).read(ORB) >> 7);
        assert_eq!(levels, expected);
    }
}

#[test]
fn the_state_does_not_depend_on_how_often_it_is_looked_at() {
    for (acr, latch) in [(0xC0, 0), (0xC0, 1), (0xC0, 7), (0x80, 5)] {
        let [mut watched, mut ignored] = [bench(), bench()];
        for via in [&mut watched, &mut ignored] {
            via.write(ACR, acr).write_word(T1, latch).write_word(T2, 30);
        }
        for now in 0..100 {
            for register in [ORB, T1 + 1, T2 + 1, IFR] {
                let seen = watched.at(now).read(register);
                assert_eq!(seen, ignored.at(now).peek(register), "{register} at {now}");
            }
            assert_eq!(watched.peek_word(T1), ignored.peek_word(T1));
        }
    }
}

#[test]
fn timer_2_rolls_on_past_zero() {
    assert_eq!(bench().write_word(T2, 5).at(9).peek_word(T2), 0xFFFD);
}

#[test]
fn timer_2_counts_pulses_on_pb6() {
    let mut via = bench();
    via.write(ACR, 0x20).write(ORB, 0x40).write(DDRB, 0x40);
    via.write_word(T2, 2).write(IER, 0xA0);
    assert_eq!(via.via.next_event(), None);
    via.at(1000).write(ORB, 0).write(ORB, 0x40);
    assert_eq!((via.peek_word(T2), via.interrupt()), (1, false));
    assert!(via.write(ORB, 0).interrupt());
}

#[test]
fn only_enabled_flags_interrupt() {
    let mut via = bench();
    via.write_word(T1, 50).write_word(T2, 20);
    assert_eq!(via.via.next_event(), None);
    assert_eq!(via.write(IER, 0xE0).via.next_event(), Some(22));
    assert_eq!(via.write(IER, 0x20).read(IER), 0xC0);
    assert!(!via.at(30).interrupt());
    assert_eq!(via.at(60).read(IFR), 0xE0);
    assert_eq!(via.write(IFR, 0x40).read(IFR), 0x20);
}

#[test]
fn the_divider_slows_the_timers() {
    let mut via = Bench::new(Via6522::new().with_divider(10));
    via.at(105).write(IER, 0xC0).write_word(T1, 8);
    assert_eq!(via.via.next_event(), Some(200));
    assert_eq!(via.at(139).peek_word(T1), 6);
}

#[test]
fn reset_frees_the_pins_and_stops_interrupts() {
    let mut via = bench();
    via.write(DDRA, 0xFF).write(ACR, 0x40).write(IER, 0xC0);
    via.write_word(T1, 8).at(50);
    via.via.reset(&mut via.world);
    assert_eq!([ORA, IFR, IER].map(|r| via.at(99).read(r)), [0xFF, 0, 0x80]);
    assert_eq!(via.peek_word(T1_LATCH), 8);
}
