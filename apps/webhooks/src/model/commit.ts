import { JsonProperty, t } from '@mapwright/annotations';

/** A person as Git knows them. */
export class Committer {
  @JsonProperty(String) name!: string;
  @JsonProperty(t.nullable(String)) email!: string | null;
  /** Missing when the address belongs to no GitHub account. */
  @JsonProperty(t.optional(String)) username?: string;
}

export class Commit {
  @JsonProperty('id', { type: String }) sha!: string;
  @JsonProperty(String) message!: string;
  @JsonProperty(Date) timestamp!: Date;
  @JsonProperty(URL) url!: URL;
  @JsonProperty(Committer) author!: Committer;
  @JsonProperty(Committer) committer!: Committer;
  @JsonProperty(t.array(String)) added: string[] = [];
  @JsonProperty(t.array(String)) modified: string[] = [];
  @JsonProperty(t.array(String)) removed: string[] = [];

  get subject(): string {
    return this.message.replace(/[\r\n].*/s, '');
  }
}
