//! Who is working and where their work goes. Practice goes on even when it cannot be saved.

use std::{cell::RefCell, rc::Rc};

use super::Error;
use crate::{
    lesson,
    progress::{Journal, Moment, Stats, Store, StoreError},
    text::name::Name,
};

/// Clones are one profile, shared by home and by whatever is open above it.
#[derive(Debug, Clone)]
pub struct Profile(Rc<RefCell<State>>);

#[derive(Debug)]
struct State {
    store: Store,
    student: Name,
    clock: fn() -> Moment,
    is_student_in_doubt: bool,
    /// Earlier work that could not be saved. Every later save tries it again.
    backlog: Vec<Journal>,
    save_error: Option<StoreError>,
}

impl Profile {
    /// The student is the one `given`, else the one last chosen, else the `login`.
    /// A damaged or newer database is an error; one that is merely out of reach is not.
    pub fn open(
        store: Store,
        given: Option<Name>,
        login: Name,
        clock: fn() -> Moment,
    ) -> Result<Self, StoreError> {
        let (backlog, save_error) = (Vec::new(), None);
        let state =
            State { store, student: login, clock, is_student_in_doubt: false, backlog, save_error };
        let profile = Self(Rc::new(RefCell::new(state)));
        if let Some(student) = given.or(profile.read(|store, _| store.last_chosen())?) {
            profile.0.borrow_mut().student = student;
        }
        Ok(profile)
    }

    pub fn student(&self) -> Name {
        self.0.borrow().student.clone()
    }

    /// Says that the name is only a default, at a terminal that a whole class may share.
    pub fn doubt_student(&self) {
        self.0.borrow_mut().is_student_in_doubt = true;
    }

    pub(super) fn is_student_in_doubt(&self) -> bool {
        self.0.borrow().is_student_in_doubt
    }

    pub fn now(&self) -> Moment {
        (self.0.borrow().clock)()
    }

    /// Why work is not being saved, if it is not.
    pub fn save_error(&self) -> Option<StoreError> {
        self.0.borrow().save_error.clone()
    }

    /// For reports, which must fail rather than show a history that is falsely empty.
    pub fn report<T>(
        &self,
        query: impl FnOnce(&mut Store, &Name) -> Result<T, StoreError>,
    ) -> Result<T, StoreError> {
        let State { store, student, .. } = &mut *self.0.borrow_mut();
        query(store, student)
    }

    pub fn stats(&self) -> Result<Stats, Error> {
        let (course, now) = (lesson::course()?, self.now());
        Ok(self.report(|store, student| store.stats(student, &course, now))?)
    }

    /// For practice, which starts from nothing if the database is out of reach.
    pub fn read<T: Default>(
        &self,
        query: impl FnOnce(&mut Store, &Name) -> Result<T, StoreError>,
    ) -> Result<T, StoreError> {
        match self.report(query) {
            Err(error @ StoreError::Unavailable { .. }) => {
                self.0.borrow_mut().save_error = Some(error);
                Ok(T::default())
            }
            result => result,
        }
    }

    pub fn choose_student(&self, student: Name) {
        let mut state = self.0.borrow_mut();
        (state.student, state.is_student_in_doubt) = (student, false);
        state.write(|store, student| store.choose_student(student));
    }

    /// Finds out before the first answer whether it could be saved.
    pub(super) fn prepare(&self) {
        let mut state = self.0.borrow_mut();
        if let Err(error) = state.store.prepare() {
            state.save_error = Some(error);
        }
    }

    pub(super) fn write(&self, change: impl FnOnce(&mut Store, &Name) -> Result<(), StoreError>) {
        self.0.borrow_mut().write(change);
    }

    pub(super) fn save(&self, journal: &mut Journal) {
        if !journal.is_saved() {
            self.write(|store, _| store.save(journal));
        }
    }

    /// This student's work that could not be saved, latest first.
    pub(super) fn unsaved(&self) -> Vec<Journal> {
        let State { backlog, student, .. } = &*self.0.borrow();
        backlog.iter().rev().filter(|journal| journal.student == *student).cloned().collect()
    }

    pub(super) fn keep_if_unsaved(&self, journal: &Journal) {
        if !journal.is_saved() {
            self.0.borrow_mut().backlog.push(journal.clone());
        }
    }
}

impl State {
    fn write(&mut self, change: impl FnOnce(&mut Store, &Name) -> Result<(), StoreError>) {
        let caught_up = self.backlog.iter_mut().try_for_each(|journal| self.store.save(journal));
        self.backlog.retain(|journal| !journal.is_saved());
        self.save_error = caught_up.and_then(|()| change(&mut self.store, &self.student)).err();
    }
}

impl Drop for State {
    /// One last try, as the disk may have room by now.
    fn drop(&mut self) {
        self.write(|_, _| Ok(()));
    }
}
