//! Taking the terminal over, and giving it back on every way out.

use std::{
    cell::RefCell,
    io::{self, Write},
    rc::Rc,
    sync::atomic::{AtomicBool, Ordering},
};

use crossterm::{
    cursor::Show,
    event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture},
    execute,
    style::{Attribute, SetAttribute},
    terminal::{self, EnterAlternateScreen, LeaveAlternateScreen},
};
use ratatui::{Frame, Terminal, backend::CrosstermBackend};

static IS_TAKEN: AtomicBool = AtomicBool::new(false);
static HAS_MOUSE: AtomicBool = AtomicBool::new(false);

/// What the mouse does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mouse {
    /// It is the terminal's, and selects text.
    Selects,
    Clicks,
}

/// The terminal, until this is dropped.
pub struct FullScreen {
    terminal: Terminal<CrosstermBackend<WholeFrame>>,
    output: WholeFrame,
    is_stale: bool,
    /// Caught from the start, but left waiting until the first frame is out.
    #[cfg(unix)]
    signals: Option<signal_hook::iterator::Signals>,
}

impl FullScreen {
    pub fn enter() -> io::Result<Self> {
        let report_panic = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back();
            report_panic(panic);
        }));
        let output = WholeFrame::default();
        // Made first, so that dropping it undoes a `take` that fails halfway.
        let screen = Self {
            terminal: Terminal::new(CrosstermBackend::new(output.clone()))?,
            output,
            is_stale: true,
            #[cfg(unix)]
            signals: Some(unix::catch_signals()?),
        };
        take().map(|()| screen)
    }

    pub fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<()> {
        // The lock keeps a signal from giving the terminal back in the middle of a frame.
        let _stdout = io::stdout().lock();
        if std::mem::take(&mut self.is_stale) {
            // This clears too. `Terminal::clear` would ask where the cursor is, and can hang.
            self.terminal.resize(self.terminal.size()?.into())?;
        }
        self.terminal.draw(draw)?;
        self.output.send()?;
        #[cfg(unix)]
        self.signals.take().map(unix::watch).transpose()?;
        Ok(())
    }

    /// Makes the next frame a full one.
    pub fn forget_contents(&mut self) {
        self.is_stale = true;
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        give_back();
    }
}

/// Holds a frame's parts through the flushes between them, so that it goes out in one write.
#[derive(Clone, Default)]
struct WholeFrame(Rc<RefCell<Vec<u8>>>);

impl WholeFrame {
    fn send(&self) -> io::Result<()> {
        io::stdout().write_all(&self.0.take()).and_then(|()| io::stdout().flush())
    }
}

impl Write for WholeFrame {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    /// An old Windows console moves its cursor by calls, which must follow the text before them.
    fn flush(&mut self) -> io::Result<()> {
        if cfg!(windows) { self.send() } else { Ok(()) }
    }
}

fn take() -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    IS_TAKEN.store(true, Ordering::SeqCst);
    terminal::enable_raw_mode()?;
    execute!(stdout, EnterAlternateScreen)?;
    // Old Windows consoles lack bracketed paste, and a paste then arrives as keys.
    let _ = execute!(stdout, EnableBracketedPaste);
    // Another program may have left the keypad sending codes in place of digits.
    if cfg!(unix) { stdout.write_all(b"\x1b>") } else { Ok(()) }
}

/// A terminal that has no mouse still has its keys, so a failure is let pass.
pub fn set_mouse(mouse: Mouse) {
    let mut stdout = io::stdout().lock();
    let is_wanted = mouse == Mouse::Clicks && IS_TAKEN.load(Ordering::SeqCst);
    if HAS_MOUSE.swap(is_wanted, Ordering::SeqCst) == is_wanted {
        return;
    }
    // crossterm's own sequence asks for every movement too, and each would wake the process.
    let _ = match (is_wanted, cfg!(windows)) {
        (true, false) => stdout.write_all(b"\x1b[?1000h\x1b[?1006h"),
        (false, false) => stdout.write_all(b"\x1b[?1006l\x1b[?1000l"),
        (true, true) => execute!(stdout, EnableMouseCapture),
        (false, true) => execute!(stdout, DisableMouseCapture),
    }
    .and_then(|()| stdout.flush());
}

/// Each step is tried whatever became of the last. Returns whether the terminal had been taken.
fn give_back() -> bool {
    let mut stdout = io::stdout().lock();
    let was_taken = IS_TAKEN.swap(false, Ordering::SeqCst);
    if was_taken {
        set_mouse(Mouse::Selects);
        let _ = execute!(stdout, DisableBracketedPaste);
        let _ = execute!(stdout, SetAttribute(Attribute::Reset), LeaveAlternateScreen, Show);
        let _ = terminal::disable_raw_mode();
    }
    was_taken
}

/// In raw mode Ctrl+Z is only a key, so this sends what the terminal would have.
pub fn suspend() {
    #[cfg(unix)]
    let _ = rustix::process::kill_current_process_group(rustix::process::Signal::TSTP);
}

#[cfg(unix)]
mod unix {
    use std::{io, thread};

    use signal_hook::{
        consts::{SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH},
        iterator::Signals,
        low_level::{emulate_default_handler, raise},
    };

    /// SIGHUP is left fatal: there is then no terminal to restore.
    pub fn catch_signals() -> io::Result<Signals> {
        Signals::new([SIGTERM, SIGINT, SIGQUIT, SIGTSTP])
    }

    pub fn watch(mut signals: Signals) -> io::Result<()> {
        thread::Builder::new().spawn(move || signals.forever().for_each(obey))?;
        Ok(())
    }

    fn obey(signal: i32) {
        let _no_drawing = io::stdout().lock();
        let was_taken = super::give_back();
        // This returns only for SIGTSTP, once `fg` has resumed the process.
        let _ = emulate_default_handler(signal);
        if was_taken && super::take().is_ok() {
            let _ = raise(SIGWINCH);
        }
    }
}
