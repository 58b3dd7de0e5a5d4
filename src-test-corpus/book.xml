<?xml version="1.0"?>
<book>
  <id>usrguide</id>
  <para>The <command>fetchr</command> tool retreives one page at a time.</para>
</book>
