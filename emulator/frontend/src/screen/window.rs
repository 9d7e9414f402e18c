//! A resizable window: pixels out, keys and the mouse in.

use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
pub use minifb::Key;
use minifb::{InputCallback, MouseButton, MouseMode, ScaleMode, WindowOptions};

use super::Picture;

const POLL_INTERVAL: Duration = Duration::from_millis(25);
/// minifb does not say when the window has been uncovered, so it is repainted this often anyway.
const REPAINT_INTERVAL: Duration = Duration::from_millis(600);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Keystroke {
    pub key: Key,
    pub shift: bool,
    pub ctrl: bool,
    pub alt: bool,
}

impl From<Key> for Keystroke {
    fn from(key: Key) -> Self {
        Self {
            key,
            shift: false,
            ctrl: false,
            alt: false,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Input {
    /// Any key went down, or repeats.
    Key(Keystroke),
    /// What that key typed, if it is visible and Alt is up.
    Character(char),
    /// The left button went down.
    Click,
}

/// What minifb tells its callback.
enum Event {
    Key(Key, bool),
    Character(char),
}

struct Listener(Sender<Event>);

impl InputCallback for Listener {
    // A send fails only while the window is being dropped.
    fn add_char(&mut self, code: u32) {
        if let Some(character) = char::from_u32(code).filter(|each| !each.is_control()) {
            let _ = self.0.send(Event::Character(character));
        }
    }

    fn set_key_state(&mut self, key: Key, is_down: bool) {
        let _ = self.0.send(Event::Key(key, is_down));
    }
}

pub struct Window {
    window: minifb::Window,
    events: Receiver<Event>,
    /// The last key, and the modifiers that are down.
    held: Keystroke,
    had_focus: bool,
    button_was_down: bool,
    frame: Vec<u32>,
    frame_size: (usize, usize),
    polled_at: Instant,
    painted_at: Instant,
}

impl Window {
    pub(super) fn open(title: &str, (width, height): (usize, usize)) -> Result<Self> {
        let options = WindowOptions {
            resize: true,
            scale_mode: ScaleMode::UpperLeft,
            ..WindowOptions::default()
        };
        let mut window = minifb::Window::new(title, width, height, options)
            .map_err(|error| anyhow!("no display for a window ({error:?})"))?;
        // The session keeps the time.
        window.set_target_fps(0);
        let (sender, events) = mpsc::channel();
        window.set_input_callback(Box::new(Listener(sender)));
        Ok(Self {
            window,
            events,
            held: Key::Unknown.into(),
            had_focus: false,
            button_was_down: false,
            frame: Vec::new(),
            frame_size: (0, 0),
            polled_at: Instant::now(),
            painted_at: Instant::now(),
        })
    }

    pub fn is_open(&self) -> bool {
        self.window.is_open()
    }

    /// What the user has done, or `None` if it is too soon to ask, and to paint, again.
    pub fn poll(&mut self) -> Option<Vec<Input>> {
        if self.polled_at.elapsed() < POLL_INTERVAL {
            return None;
        }
        self.polled_at = Instant::now();
        self.window.update();
        let events: Vec<Event> = self.events.try_iter().collect();
        let mut inputs = Vec::from_iter(events.into_iter().filter_map(|event| self.input(event)));

        let button_is_down = self.window.get_mouse_down(MouseButton::Left);
        if !std::mem::replace(&mut self.button_was_down, button_is_down) && button_is_down {
            inputs.push(Input::Click);
        }
        // Keys that go up in another window are never heard of.
        let has_focus = self.window.is_active();
        if std::mem::replace(&mut self.had_focus, has_focus) && !has_focus {
            self.held = Key::Unknown.into();
        }
        Some(inputs)
    }

    fn input(&mut self, event: Event) -> Option<Input> {
        match event {
            Event::Key(Key::LeftShift | Key::RightShift, is_down) => self.held.shift = is_down,
            Event::Key(Key::LeftCtrl | Key::RightCtrl, is_down) => self.held.ctrl = is_down,
            // The right one is AltGr on many keyboards.
            Event::Key(Key::LeftAlt, is_down) => self.held.alt = is_down,
            Event::Key(key, true) => return Some(Input::Key(Keystroke { key, ..self.held })),
            Event::Character(typed) if !self.held.alt => return Some(Input::Character(typed)),
            _ => {}
        }
        None
    }

    pub fn button_is_down(&self) -> bool {
        self.button_was_down
    }

    /// In pixels, at least 1 each way.
    pub fn size(&self) -> (usize, usize) {
        let (width, height) = self.window.get_size();
        (width.max(1), height.max(1))
    }

    /// The mouse's pixel, from the top left, while it is over the window.
    pub fn mouse(&self) -> Option<(f32, f32)> {
        self.window.get_mouse_pos(MouseMode::Discard)
    }

    /// Whether [`Window::paint`] is due even though the picture is the same.
    pub fn needs_paint(&self) -> bool {
        self.frame_size != self.size() || self.painted_at.elapsed() > REPAINT_INTERVAL
    }

    /// Shows a picture, which should be of [`Window::size`].
    pub fn paint(&mut self, picture: &Picture) -> Result<()> {
        let mut colours = [0; 256];
        colours[..picture.palette.len()].copy_from_slice(&picture.palette);
        self.frame.clear();
        let pixels = picture.pixels.iter();
        self.frame
            .extend(pixels.map(|&index| colours[usize::from(index)]));
        (self.frame_size, self.painted_at) = (picture.size(), Instant::now());
        self.window
            .update_with_buffer(&self.frame, picture.width, picture.height)
            .context("cannot paint the window")
    }

    pub fn clipboard_text() -> Result<String> {
        let text = arboard::Clipboard::new().and_then(|mut clipboard| clipboard.get_text());
        text.context("cannot paste")
    }
}
