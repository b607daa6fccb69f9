<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="feed.xsl"?>
<rss version="2.0" xmlns:a10="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>Notes from the Example Café</title>
    <link>https://example.org/notes</link>
    <a10:link href="https://example.org/notes/feed.xml" rel="self" type="application/rss+xml"/>
    <description>Bread &amp; butter</description>
    <ttl> 60 </ttl>
    <item>
      <title>007</title>
      <category>baking</category>
      <guid isPermaLink="false">note-7</guid>
      <category domain="https://example.org/tags">rye</category>
      <dc:creator>A. Baker</dc:creator>
      <pubDate>Wed, 01 May 2024 08:30:00 +0200</pubDate>
      <description><![CDATA[<p>The seventh loaf <em>rose</em>.</p>]]></description>
      <enclosure url="https://example.org/notes/7.mp3" length="1048576" type="audio/mpeg"/>
    </item>
    <item>
      <title>Closed on Monday</title>
      <link>https://example.org/notes/8</link>
      <dc:date>2024-05-03T12:00:00Z</dc:date>
    </item>
  </channel>
</rss>
