<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:media="http://search.yahoo.com/mrss/"
      xmlns:thr="http://purl.org/syndication/thread/1.0" xml:lang="en">
  <id>tag:example.org,2024:notes</id>
  <title>Bread &amp; butter</title>
  <updated>2024-05-03T12:00:00Z</updated>
  <author><name>A. Baker</name></author>
  <entry>
    <id>tag:example.org,2024:notes/7</id>
    <title type="html">The &lt;em&gt;seventh&lt;/em&gt; loaf</title>
    <updated>2024-05-01T08:30:00+02:00</updated>
    <link rel="replies" href="https://example.org/notes/7/replies" thr:count="2"/>
    <category term="rye"/>
    <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>Add H<sub>2</sub>O, <a href="/salt">salt</a> <em>and</em> time.</p></div></content>
    <media:content url="https://example.org/notes/7.jpg"><media:title type="plain">The loaf</media:title></media:content>
  </entry>
</feed>
