// What homework needs of the browser: its storage, the course system's API, and a package.
/* global singleFileWith, zip */
/* exported callCourse, createStorage, packageCourse */
"use strict";

/** @returns {WorkStorage} In a sandbox even naming localStorage throws. */
function createStorage() {
  // What is tried in Share's preview is no one's work.
  if (window.frameElement?.id === "preview") return { load: () => "", save: () => false };
  return {
    load(name) {
      try {
        return localStorage.getItem(name) ?? "";
      } catch {
        return "";
      }
    },
    save(name, text) {
      try {
        if (text) localStorage.setItem(name, text);
        else localStorage.removeItem(name);
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** @type {any} Kept, since a frame that is being removed has lost its parent. */
let courseAPI;

/**
 * SCORM 1.2 puts the API on a window above this one, or above one that opened them.
 * @param {any} start
 * @param {number} openers How many more to follow.
 * @returns {any}
 */
function findCourseAPI(start, openers) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (frame.API?.LMSInitialize) return frame.API;
    } catch {
      // That window is of another origin.
    }
  }
  const opener = start.top?.opener;
  return opener && openers > 0 ? findCourseAPI(opener, openers - 1) : undefined;
}

/**
 * @param {string} method
 * @param {string[]} args
 */
function callCourse(method, ...args) {
  try {
    courseAPI ??= findCourseAPI(window, 3);
    return String(courseAPI[method](...args) ?? "");
  } catch {
    return "";
  }
}

/**
 * @param {string} manifest
 * @param {string} link The keys to build in.
 * @returns {Promise<Blob>}
 */
async function packageCourse(manifest, link) {
  return zip({ "imsmanifest.xml": manifest, "index.html": await singleFileWith(link, true) });
}
