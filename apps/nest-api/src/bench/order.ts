import { JsonProperty, t } from '@mapwright/annotations';
import { Exclude, Type } from 'class-transformer';
import { IsArray, IsBoolean, IsDate, IsInt, IsNumber, IsString, Length, Min, ValidateNested } from 'class-validator';

// One model has every contender's decorators, so that all check the same things.

export class Line {
  @JsonProperty() @IsString() sku!: string;
  @JsonProperty() @IsString() @Length(1, 80) name!: string;
  @JsonProperty(t.int) @IsInt() @Min(1) quantity!: number;
  @JsonProperty() @IsNumber() price!: number;
  @JsonProperty() @IsBoolean() gift!: boolean;
}

export class Order {
  @JsonProperty() @IsString() customer!: string;
  @JsonProperty(String, { access: 'write-only' }) @IsString() @Exclude({ toPlainOnly: true }) voucher!: string;
  @JsonProperty() @IsDate() @Type(() => Date) placed!: Date;
  @JsonProperty(t.array(Line)) @IsArray() @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}
