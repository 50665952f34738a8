-- A filter for Pandoc and Quarto that turns each image whose address is a Graywalk link into a figure.
-- It needs the graywalk command on PATH, or its place in the environment variable GRAYWALK.
--
--     ![The 3-cube.](https://example.org/graywalk/#view=cube&n=3){#fig-cube}
--
-- A link is the address of a page with keys after its #, or only the part from # on, or that of any
-- image of the class "graywalk". For the second kind to come alive in HTML, set graywalk-site in the metadata.
-- The attributes graywalk-size="640x480" and graywalk-transparent="true" go
-- to the command. The metadata graywalk-button has the words on the button.

local command = os.getenv("GRAYWALK") or "graywalk"
local folder = "graywalk-figures"
local site, button, any_live = nil, "Explore this figure", false

local is_web = FORMAT:match("^html") or ({ revealjs = true, slidy = true, slideous = true, s5 = true, dzslides = true })[FORMAT]
local is_tex = FORMAT == "latex" or FORMAT == "beamer"
local usual_format = (is_web or FORMAT == "typst") and "svg" or (is_tex or FORMAT == "context") and "pdf" or "png"

-- Returns the address and the keys of an image that is a Graywalk link.
local function link_of(image)
  local address, keys = image.src:match("^([^#]*)#(.*)$")
  address, keys = address or image.src, keys or ""
  -- Quarto gives an address that has no file ending the ending of its default format.
  local added = PANDOC_READER_OPTIONS.default_image_extension
  if added and added ~= "" then keys = keys:gsub("%." .. added:gsub("^%.", "") .. "$", "") end
  local name = address:gsub("%?.*", ""):gsub("^%a+://[^/]*", ""):match("[^/]*$")
  local is_page = not name:match("%.") or name:match("%.html$")
  if image.classes:includes("graywalk") or is_page and keys:match("=") then return address, keys end
end

local function read(file)
  local input = assert(io.open(file, "rb"))
  local data = input:read("a")
  input:close()
  return data
end

-- Has the command write a figure into a folder, and returns the file's name.
local function draw(link, format, attributes, into)
  local arguments = { "figure" }
  if attributes["graywalk-size"] then table.insert(arguments, "-size=" .. attributes["graywalk-size"]) end
  if attributes["graywalk-transparent"] == "true" then table.insert(arguments, "-transparent") end
  local file = into .. "/" .. pandoc.sha1(table.concat(arguments, " ") .. link):sub(1, 16) .. "." .. format
  table.insert(arguments, "-o=" .. file)
  table.insert(arguments, link)
  local worked, failure = pcall(pandoc.pipe, command, arguments, "")
  assert(worked, "Graywalk could not draw " .. link .. "\n" .. tostring(failure)) -- In Quarto, error only logs.
  return file
end

local function draw_in_memory(link, format, attributes)
  return pandoc.system.with_temporary_directory("graywalk", function(into) return read(draw(link, format, attributes, into)) end)
end

local function make_folder()
  if pandoc.system.make_directory then return pandoc.system.make_directory(folder, true) end
  if not os.rename(folder, folder) then os.execute("mkdir " .. folder) end
end

local function percent_encoded(text)
  return (text:gsub("[^%w.,:/=-]", function(byte) return string.format("%%%02X", byte:byte()) end))
end

local function figure(image)
  local address, keys = link_of(image)
  if not address then return nil end
  local link, attributes = address .. "#" .. keys, image.attributes
  if is_web then
    -- The picture is within the page, so that it costs no request and goes wherever the page does.
    local svg = draw_in_memory(link, "svg", attributes)
    image.src = "data:image/svg+xml," .. percent_encoded(svg)
    address = address ~= "" and address or site
    if address then
      local view = ("&" .. keys):match("[&?]view=") and "" or "&view=cube"
      attributes["data-graywalk"], any_live = address .. "#" .. keys .. view .. "&embed=1", true
    end
  else
    make_folder()
    image.src = draw(link, usual_format, attributes, folder)
  end
  for _, name in ipairs({ "graywalk-size", "graywalk-transparent" }) do
    if attributes[name] then attributes[name] = nil end
  end
  return image
end

-- For Word, Pandoc 2 fetches each image before any filter runs, and leaves only the caption of one that it cannot get.
local function refuse_lost_image(span)
  assert(FORMAT ~= "docx" or PANDOC_VERSION[1] >= 3 or not span.classes:includes("image"),
    "This Pandoc has dropped an image before the filter could draw it. Use Pandoc 3, or two steps:\n" ..
    "pandoc FILE --lua-filter graywalk.lua -t markdown | pandoc -o FILE.docx")
end

-- Nothing of Graywalk's is loaded until a reader presses a figure's button.
local script = [[
<script data-button="%s">
(words => addEventListener("DOMContentLoaded", () => {
  for (const image of document.querySelectorAll("img[data-graywalk]")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "graywalk-explore", textContent: words });
    button.style.cssText = "display: block; margin: 0.3em auto; padding: 0.2em 0.8em; cursor: pointer";
    button.onclick = () => {
      const frame = Object.assign(document.createElement("iframe"), { src: image.dataset.graywalk, title: image.alt || "Graywalk", allow: "fullscreen" });
      frame.style.cssText = `display: block; width: 100%%; max-width: none; height: ${Math.max(420, image.offsetHeight)}px; border: 0`;
      image.replaceWith(frame);
      button.remove();
      frame.focus();
    };
    image.after(button);
  }
}))(document.currentScript.dataset.button);
</script>]]

return {
  {
    Meta = function(meta)
      site = meta["graywalk-site"] and pandoc.utils.stringify(meta["graywalk-site"])
      button = meta["graywalk-button"] and pandoc.utils.stringify(meta["graywalk-button"]) or button
    end,
  },
  { Image = figure, Span = refuse_lost_image },
  {
    Pandoc = function(document)
      if not any_live then return nil end
      local words = button:gsub('[&"<]', function(mark) return "&#" .. mark:byte() .. ";" end)
      document.blocks:insert(pandoc.RawBlock("html", script:format(words)))
      return document
    end,
  },
}
