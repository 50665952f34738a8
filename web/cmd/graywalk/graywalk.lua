-- A filter for Pandoc and Quarto that turns each image whose address is a Graywalk link into a figure,
-- and each link to some of Graywalk's keys into a phrase that changes the nearest figure.
-- It needs the graywalk command on PATH, or its place in the environment variable GRAYWALK.
--
--     ![The 3-cube.](https://example.org/graywalk/#view=cube&n=3){#fig-cube}
--     Here is [the top face](#marks=*1*:blue).
--
-- A link is the address of a page with keys after its #, or only the part from # on, or that of any
-- image of the class "graywalk". For the second kind to come alive in HTML, set graywalk-site in the metadata.
-- The attributes graywalk-size="640x480" and graywalk-transparent="true" go to the command, and a phrase's
-- graywalk="fig-cube" names its figure. In the metadata, graywalk-button has the words on the button,
-- and graywalk-folder is where the figures' files go.

local command = os.getenv("GRAYWALK") or "graywalk"
local known_keys = " {{keys}} "
local folder, site, button = "graywalk-figures", nil, "Explore this figure"
local live_site, any_phrase = nil, false
local live_links = {} -- in order, and by the ids of their images
local with_backslashes = {} -- the keys of links, as they were written, by what Pandoc has made of them

local is_web = FORMAT:match("^html") or ({ revealjs = true, slidy = true, slideous = true, s5 = true, dzslides = true })[FORMAT]
local is_tex = FORMAT == "latex" or FORMAT == "beamer"
local usual_format = (is_web or FORMAT == "typst") and "svg" or (is_tex or FORMAT == "context") and "pdf" or "png"

-- The patterns here spell their letters out, since under some code pages %w and %a match bytes of UTF-8.

local function has_known_key(keys)
  for name in ("&" .. keys):gmatch("[&;?]([A-Za-z-]+)=") do
    if known_keys:find(" " .. name:lower() .. " ", 1, true) then return true end
  end
  return false
end

-- Returns the address and the keys of an image that is a Graywalk link.
local function link_of(image)
  local address, keys = image.src:match("^([^#]*)#(.*)$")
  address, keys = address or image.src, keys or ""
  -- Quarto gives an address that has no file ending the ending of its default format.
  local added = PANDOC_READER_OPTIONS.default_image_extension
  if added and added ~= "" then keys = keys:gsub("%." .. added:gsub("^%.", "") .. "$", "") end
  local name = address:gsub("%?.*", ""):gsub("^[A-Za-z]+://[^/]*", ""):match("[^/]*$")
  local is_page = not name:match("%.") or name:match("%.html$")
  if image.classes:includes("graywalk") or address == "" and keys:match("=") or is_page and has_known_key(keys) then
    return address, with_backslashes[keys] or keys
  end
end

-- Returns an address with the backslashes that a mark's text needs put beyond Markdown's reach.
local function protected(address)
  address = address:gsub("\\(.)", { [","] = "%5C,", ["$"] = "%5C%24" })
  return (address:gsub("%$[^$]+%$", function(formula)
    return (formula:gsub("\\(.)", function(sign) return sign:match("[{};#_]") and "%5C" .. sign end))
  end))
end

-- Markdown has taken those backslashes out, so the source is read again.
local function find_backslashes()
  local function keys_of(brackets)
    local link = pandoc.read("[a]" .. brackets).blocks[1].content[1]
    return link.t == "Link" and link.target:match("#(.*)$")
  end
  for _, file in ipairs(PANDOC_STATE.input_files) do
    local found, _, source = pcall(pandoc.mediabag.fetch, file)
    for brackets in (found and source or ""):gmatch("%](%b())") do
      local keys = protected(brackets) ~= brackets and keys_of(brackets)
      if keys then with_backslashes[keys] = keys_of(protected(brackets)) end
    end
  end
end

-- Returns a text of the metadata as it was typed. Pandoc has read it as Markdown, and set its dashes.
local function setting(meta, name)
  return meta[name] and (pandoc.utils.stringify(meta[name]):gsub("—", "---"):gsub("–", "--"):gsub("…", "..."):gsub("’", "'"))
end

-- Runs the command for a figure. That does all the work on files, since Lua cannot open every path.
local function draw(link, attributes, destination)
  local arguments = { "figure" }
  if attributes["graywalk-size"] then table.insert(arguments, "-size=" .. attributes["graywalk-size"]) end
  if attributes["graywalk-transparent"] == "true" then table.insert(arguments, "-transparent") end
  local file = destination == "file" and folder .. "/" .. pandoc.sha1(table.concat(arguments, " ") .. link):sub(1, 16) .. "." .. usual_format
  for _, argument in ipairs(file and { "-o=" .. file, "-parents", link } or { "-o=-", link }) do table.insert(arguments, argument) end
  local worked, output = pcall(pandoc.pipe, command, arguments, "")
  assert(worked, "Graywalk could not draw " .. link .. "\n" .. tostring(output)) -- In Quarto, error only logs.
  return file or output
end

local function percent_encoded(text)
  return (text:gsub("[^A-Za-z0-9.,:/=-]", function(byte) return string.format("%%%02X", byte:byte()) end))
end

local function escaped(text)
  return (text:gsub('[&"<]', function(mark) return "&#" .. mark:byte() .. ";" end))
end

local function figure(image)
  local address, keys = link_of(image)
  if not address then return nil end
  local link, attributes = address .. "#" .. keys, image.attributes
  if is_web then
    -- The picture is within the page, so that it costs no request and goes wherever the page does.
    image.src = "data:image/svg+xml," .. percent_encoded(draw(link, attributes, "memory"))
    address = address ~= "" and address or site
    if address then
      local view = ("&" .. keys):match("[&?]view=") and "" or ("&" .. keys):match("&pictures=") and "" or "&view=cube"
      attributes["data-graywalk"], live_site = address .. "#" .. keys .. view .. "&embed=1", site or live_site or address
      table.insert(live_links, attributes["data-graywalk"])
      live_links[image.identifier] = attributes["data-graywalk"]
    end
  else
    image.src = draw(link, attributes, "file")
  end
  for _, name in ipairs({ "graywalk-size", "graywalk-transparent" }) do
    if attributes[name] then attributes[name] = nil end
  end
  return image
end

-- Only the browser knows which of several figures is nearest to a phrase.
local function check_phrase(keys, named)
  local link = named == "" and #live_links == 1 and live_links[1] or named ~= "" and live_links[named]
  if link and not pcall(pandoc.pipe, command, { "figure", "-o=-", link .. "&" .. keys }, "") then
    io.stderr:write("Graywalk: the phrase #" .. keys .. " does not suit its figure.\n")
  end
end

-- A phrase is plain text unless some figure can come alive. It is raw HTML, since slides would rewrite its address.
local function phrase(link)
  local keys = link.target:match("^#(.*)$")
  if not keys or not has_known_key(keys) then return nil end
  if is_web and not live_site then io.stderr:write("Graywalk: a phrase stays plain text, since graywalk-site is not set.\n") end
  if not (is_web and live_site) then return link.content end
  keys, any_phrase = with_backslashes[keys] or keys, true
  local named = link.attributes["graywalk"] or link.attributes["data-graywalk"] or ""
  check_phrase(keys, named)
  local opening = ('<a href="#%s" data-graywalk="%s">'):format(escaped(keys), escaped(named))
  return { pandoc.RawInline("html", opening), pandoc.Span(link.content), pandoc.RawInline("html", "</a>") }
end

-- For Word, Pandoc 2 fetches each image before any filter runs, and leaves only the caption of one that it cannot get.
local function refuse_lost_image(span)
  assert(FORMAT ~= "docx" or PANDOC_VERSION[1] >= 3 or not span.classes:includes("image"),
    "This Pandoc has dropped an image before the filter could draw it. Use Pandoc 3, or two steps:\n" ..
    "pandoc FILE --lua-filter graywalk.lua -t markdown | pandoc -o FILE.docx")
end

-- Nothing of Graywalk's is loaded until a reader presses a figure's button, unless the page has a phrase.
local script = [[
<script data-button="%s" data-site="%s">
(({ button: words, site }) => addEventListener("DOMContentLoaded", () => {
  for (const image of document.querySelectorAll("img[data-graywalk]")) {
    let shown = image.closest("a") ?? image;
    const button = Object.assign(document.createElement("button"), { type: "button", className: "graywalk-explore", textContent: words });
    button.style.cssText = "display: block; margin: 0.3em auto; padding: 0.2em 0.8em; cursor: pointer";
    button.onclick = () => {
      const frame = Object.assign(document.createElement("iframe"), { src: image.dataset.graywalk, title: image.alt || "Graywalk", allow: "fullscreen" });
      frame.style.cssText = `display: block; width: 100%%; max-width: none; height: ${Math.max(420, shown.offsetHeight)}px; border: 0`;
      shown.replaceWith(frame);
      button.remove();
      frame.focus();
    };
    shown.after(button); // A lightbox wraps the image in a link, which would take the press.
    if (site) {
      const poster = shown;
      shown = document.createElement("graywalk-figure");
      shown.setAttribute("link", image.dataset.graywalk);
      poster.replaceWith(shown);
      shown.append(poster);
    }
  }
  const folder = site.replace(/[?#].*|[^/]*\.html.*/, "").replace(/([^/])$/, "$1/");
  if (site) document.head.append(Object.assign(document.createElement("script"), { src: folder + "graywalk-figure.js" }));
}))(document.currentScript.dataset);
</script>]]

return {
  {
    Meta = function(meta)
      site, folder = setting(meta, "graywalk-site"), setting(meta, "graywalk-folder") or folder
      button = meta["graywalk-button"] and pandoc.utils.stringify(meta["graywalk-button"]) or button
      find_backslashes()
    end,
  },
  { Image = figure, Span = refuse_lost_image },
  { Link = phrase },
  {
    Pandoc = function(document)
      if not live_site then return nil end
      document.blocks:insert(pandoc.RawBlock("html", script:format(escaped(button), any_phrase and escaped(live_site) or "")))
      return document
    end,
  },
}
