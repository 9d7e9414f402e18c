//! What can go wrong in building or driving a machine.

use crate::Stop;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A fault in a machine file or an image; `place` is the file, with the line where known.
    #[error("{place}: {problem}")]
    At { place: String, problem: String },
    #[error("there is no machine called {name}; {advice}")]
    UnknownMachine { name: String, advice: String },
    /// The machine did not come to wait for a key.
    #[error("{0}")]
    Stopped(Stop),
    #[error(transparent)]
    File(#[from] coldstart_text::Error),
    #[error(transparent)]
    Assembly(#[from] coldstart_asm::Error),
}

impl Error {
    pub(crate) fn at(place: impl ToString, problem: impl ToString) -> Self {
        Self::At {
            place: place.to_string(),
            problem: problem.to_string(),
        }
    }
}
