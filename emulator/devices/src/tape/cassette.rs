//! A cassette: a WAV file that holds listings as Kansas City recordings, one after another.

use std::io;
use std::path::{Path, PathBuf};

use coldstart_text::{Line, listing};

use super::folder::MAX_NAME;
use super::kansas_city::{Demodulator, Recording, modulate};
use super::{Refusal, wav};

/// Starts the line that names a recording. A listing's reader skips such a line.
const LABEL: &str = "#!";

#[derive(Debug)]
pub(super) struct Cassette {
    path: PathBuf,
}

impl Cassette {
    pub fn new(path: &Path) -> Result<Self, String> {
        wav::open(path).map_err(|error| format!("{}: {error}", path.display()))?;
        Ok(Self {
            path: path.to_owned(),
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Plays the newest recording of this name, or else the first that has none.
    /// `#2` is the second recording, whatever it is called.
    pub fn play(&self, name: &[u8]) -> Result<Vec<Line>, Refusal> {
        let wanted = label(name)?.to_lowercase();
        let path = self.path.display();
        let recordings = (self.recordings()).map_err(|e| Refusal::Fault(format!("{path}: {e}")))?;
        let labels: Vec<String> = recordings.iter().map(label_of).collect();
        let number = (wanted.strip_prefix('#')).and_then(|number| number.parse::<usize>().ok());
        let index = match number {
            Some(number) => number.checked_sub(1).filter(|&index| index < labels.len()),
            None => (labels.iter().rposition(|label| *label == wanted))
                .or_else(|| labels.iter().position(String::is_empty)),
        };
        let index = index.ok_or(Refusal::NotFound)?;

        let fault =
            |problem: String| Refusal::Fault(format!("{path}: recording {}: {problem}", index + 1));
        if let Some(second) = recordings[index].damaged_at {
            return Err(fault(format!("damaged at {second:.1} s into the tape")));
        }
        if !labels[index].is_empty() && recordings[index].bytes.last() != Some(&b'\n') {
            return Err(fault("it breaks off in the middle of a line".into()));
        }
        // Paper-tape habits live on in cassettes: NULs and DELs as padding.
        let mut text = recordings[index].bytes.clone();
        text.retain(|byte| !matches!(byte, 0 | 0x7F));
        listing(&text).map_err(|error| fault(error.to_string()))
    }

    /// Adds a recording after all that is on the tape.
    pub fn record(&self, label: &str, text: &[u8]) -> io::Result<()> {
        let bytes = [format!("{LABEL}{label}\n").as_bytes(), text].concat();
        wav::append(&self.path, |rate| modulate(&bytes, rate))
    }

    fn recordings(&self) -> io::Result<Vec<Recording>> {
        let Some(reader) = wav::open(&self.path)? else {
            return Ok(Vec::new());
        };
        let spec = reader.spec();
        let mut demodulator = Demodulator::new(spec.sample_rate, spec.channels.into());
        wav::for_each_frame(reader, |frame| demodulator.push(frame))?;
        Ok(demodulator.finish())
    }
}

/// A Latin-1 name as it is recorded.
pub(super) fn label(name: &[u8]) -> Result<String, Refusal> {
    let label: String = name.trim_ascii().iter().copied().map(char::from).collect();
    if name.len() > MAX_NAME || label.is_empty() || label.contains(char::is_control) {
        return Err(Refusal::BadName);
    }
    Ok(label)
}

/// A recording's name in lower case; empty if it has none.
fn label_of(recording: &Recording) -> String {
    let text = String::from_utf8_lossy(&recording.bytes);
    let first_line = text.lines().next().unwrap_or_default();
    let label = first_line.strip_prefix(LABEL).unwrap_or_default();
    label.trim().to_lowercase()
}
