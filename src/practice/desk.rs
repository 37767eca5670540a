//! Who is working and where their work goes. Practice goes on even when it cannot be saved.

use crate::{
    progress::{Moment, Store, StoreError, WorkLog},
    text::name::Name,
};

#[derive(Debug)]
pub struct Desk {
    store: Store,
    student: Name,
    pub clock: fn() -> Moment,
    /// Whether the name is only a default, at a terminal that a whole class may share.
    pub is_student_in_doubt: bool,
    /// Earlier work that could not be saved. Every later save tries it again.
    backlog: Vec<WorkLog>,
    trouble: Option<StoreError>,
}

impl Desk {
    /// The student is the one `given`, else the one last chosen, else the `login`.
    /// A damaged or newer database is an error; one that is merely out of reach is not.
    pub fn open(store: Store, given: Option<Name>, login: Name) -> Result<Self, StoreError> {
        let mut desk = Self {
            store,
            student: login,
            clock: Moment::now,
            is_student_in_doubt: false,
            backlog: Vec::new(),
            trouble: None,
        };
        let chosen = desk.read(|store, _| store.last_chosen())?;
        if let Some(student) = given.or(chosen) {
            desk.student = student;
        }
        Ok(desk)
    }

    pub fn student(&self) -> &Name {
        &self.student
    }

    pub fn now(&self) -> Moment {
        (self.clock)()
    }

    /// Why work is not being saved, if it is not.
    pub fn trouble(&self) -> Option<&StoreError> {
        self.trouble.as_ref()
    }

    /// For reports, which must fail rather than show a history that is falsely empty.
    pub fn store(&mut self) -> &mut Store {
        &mut self.store
    }

    /// For practice, which starts from nothing if the database is out of reach.
    pub fn read<T: Default>(
        &mut self,
        query: impl FnOnce(&mut Store, &Name) -> Result<T, StoreError>,
    ) -> Result<T, StoreError> {
        match query(&mut self.store, &self.student) {
            Err(trouble @ StoreError::Unavailable { .. }) => {
                self.trouble = Some(trouble);
                Ok(T::default())
            }
            result => result,
        }
    }

    pub fn choose_student(&mut self, student: Name) {
        self.student = student;
        self.is_student_in_doubt = false;
        self.write(|store, student| store.choose_student(student));
    }

    /// Finds out before the first answer whether it could be saved.
    pub(super) fn prepare(&mut self) {
        if let Err(trouble) = self.store.prepare() {
            self.trouble = Some(trouble);
        }
    }

    pub(super) fn write(
        &mut self,
        change: impl FnOnce(&mut Store, &Name) -> Result<(), StoreError>,
    ) {
        let caught_up = self.backlog.iter_mut().try_for_each(|log| self.store.save(log));
        self.backlog.retain(|log| !log.is_saved());
        self.trouble = caught_up.and_then(|()| change(&mut self.store, &self.student)).err();
    }

    pub(super) fn save(&mut self, log: &mut WorkLog) {
        if !log.is_saved() {
            self.write(|store, _| store.save(log));
        }
    }

    /// This student's work that could not be saved, latest first.
    pub(super) fn unsaved(&self) -> impl Iterator<Item = &WorkLog> {
        self.backlog.iter().rev().filter(|log| log.student == self.student)
    }

    pub(super) fn put_away(&mut self, log: WorkLog) {
        if !log.is_saved() {
            self.backlog.push(log);
        }
    }
}

impl Drop for Desk {
    /// One last try, as the disk may have room by now.
    fn drop(&mut self) {
        self.write(|_, _| Ok(()));
    }
}
