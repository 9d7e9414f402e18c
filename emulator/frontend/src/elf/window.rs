//! The Elf's face in a window.

use std::ops::ControlFlow;

use anyhow::Result;
use coldstart_devices::Signal;
use coldstart_devices::front_panel::FrontPanel;
use coldstart_machine::Machine;

use super::face::{Control, Face, control_at};
use crate::attachment::Attachment;
use crate::screen::{Input, Window};

pub struct FaceWindow {
    window: Window,
    painted: Option<Face>,
}

impl FaceWindow {
    pub fn new(window: Window) -> Self {
        Self {
            window,
            painted: None,
        }
    }

    fn work_controls(&self, panel: &mut FrontPanel, is_click: bool) {
        let clicked = self.window.mouse().filter(|_| is_click);
        match clicked.and_then(|pixel| control_at(pixel, self.window.size())) {
            Some(Control::Switch(bit)) => panel.switches ^= 1 << bit,
            Some(Control::In) => panel.button = true,
            None => panel.button &= self.window.button_is_down(),
        }
    }
}

impl Attachment for FaceWindow {
    fn update(&mut self, machine: &mut Machine, _: &[(u64, Signal)]) -> Result<ControlFlow<()>> {
        let Some(inputs) = self.window.poll() else {
            return Ok(ControlFlow::Continue(()));
        };
        if !self.window.is_open() {
            return Ok(ControlFlow::Break(()));
        }
        if let Some(panel) = machine.device_mut() {
            self.work_controls(panel, inputs.contains(&Input::Click));
        }
        let face = Face::of(machine);
        if self.window.needs_paint() || self.painted.as_ref() != Some(&face) {
            self.window.paint(&face.draw(self.window.size()))?;
            self.painted = Some(face);
        }
        Ok(ControlFlow::Continue(()))
    }

    fn is_interactive(&self) -> bool {
        true
    }
}
