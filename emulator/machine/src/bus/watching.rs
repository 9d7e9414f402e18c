//! Watchpoints. Their pages leave the fast path, so that no other access pays for them.

use super::{Cell, Space, SystemBus};
use crate::description::Span;
use crate::{Access, Watchpoint};

#[derive(Default)]
pub(crate) struct Watching {
    pub points: Vec<Watchpoint>,
    /// The first watched access since this was last taken.
    pub caught: Option<Access>,
}

impl SystemBus {
    pub fn set_watchpoints(&mut self, points: Vec<Watchpoint>) {
        self.memory.open_all(&self.map);
        for point in &points {
            self.memory.close(Span::new(point.address, point.size));
        }
        self.watching = Watching {
            points,
            caught: None,
        };
    }

    #[inline]
    pub(super) fn watch_access(&mut self, address: u32, value: u8, is_write: bool) {
        if self.watching.points.is_empty() {
            return;
        }
        let original = match self.map.find(Space::Memory, address) {
            Some(Cell::Ram(index) | Cell::Rom(index)) => index as u32,
            _ => address,
        };
        let catches = |point: &Watchpoint| {
            let is_wanted = if is_write { point.writes } else { point.reads };
            is_wanted && (point.covers(address) || point.covers(original))
        };
        if self.watching.points.iter().any(catches) {
            self.watching.caught.get_or_insert(Access {
                address,
                value,
                is_write,
            });
        }
    }
}
